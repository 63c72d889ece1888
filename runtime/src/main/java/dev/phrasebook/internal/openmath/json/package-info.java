/** OpenMath's JSON encoding, read and written. */
package dev.phrasebook.internal.openmath.json;
