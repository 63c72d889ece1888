/** Formulas as people type them, such as {@code sin(x)^2 + 1}: one grammar in two dialects, read and written. */
package dev.phrasebook.internal.infix;
