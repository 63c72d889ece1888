/**
 * The wiring behind the facade: it detects the format of an input, and hands each layer the settings that
 * concern it.
 */
package dev.phrasebook.internal.engine;
