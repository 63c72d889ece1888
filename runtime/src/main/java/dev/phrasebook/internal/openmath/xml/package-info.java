/** OpenMath's XML encoding, read and written, with the repairs for what REDUCE prints. */
package dev.phrasebook.internal.openmath.xml;
