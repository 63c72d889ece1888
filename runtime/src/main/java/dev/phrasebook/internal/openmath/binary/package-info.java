/** OpenMath's binary encoding, read and written. */
package dev.phrasebook.internal.openmath.binary;
