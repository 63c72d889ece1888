/**
 * Lets you write a formula as text, such as {@code "a * x + b"}, and have the compiler check it. See
 * {@link dev.phrasebook.literals.Infix}.
 */
package dev.phrasebook.literals;
