/**
 * Reads and writes OpenMath's XML encoding, and repairs the older form that the algebra system REDUCE prints. Start
 * with {@link dev.phrasebook.internal.openmath.xml.OpenMathReader}.
 */
package dev.phrasebook.internal.openmath.xml;
