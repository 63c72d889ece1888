/**
 * What a formula means to people: a derivative, a sum or a chain, where the tree has only symbols and lambdas. Each
 * {@link dev.phrasebook.math.Construct} builds its object and recognises it, side by side, and reads or writes no
 * format. {@link dev.phrasebook.math.Maths} builds formulas as a textbook writes them, and a
 * {@link dev.phrasebook.math.Translator} takes them apart.
 */
package dev.phrasebook.math;
