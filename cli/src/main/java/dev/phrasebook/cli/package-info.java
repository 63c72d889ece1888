/**
 * The {@code phrasebook} command, which uses only the library's public API.
 *
 * <p>Read {@code Main} first, and then one {@code Command}, such as {@code Convert}. {@code Input} lists what is read,
 * {@code ReadingSetup} says how, and {@code Destination} is where the output goes. {@code Workers} and
 * {@code OutputQueue} spread the work over the cores and keep the output in order.
 */
package dev.phrasebook.cli;
