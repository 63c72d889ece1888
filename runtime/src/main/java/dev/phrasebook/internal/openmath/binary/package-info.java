/**
 * Reads and writes OpenMath's binary encoding. Start with {@code Tags} for the format, then {@link
 * dev.phrasebook.internal.openmath.binary.BinaryReader} or {@link
 * dev.phrasebook.internal.openmath.binary.BinaryWriter}.
 */
package dev.phrasebook.internal.openmath.binary;
