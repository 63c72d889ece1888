/** XML of any vocabulary: the general element tree, parsers that fetch nothing, and the writer. */
package dev.phrasebook.internal.xml;
