/** Popcorn, the syntax for typing OpenMath, read and written. */
package dev.phrasebook.internal.openmath.popcorn;
