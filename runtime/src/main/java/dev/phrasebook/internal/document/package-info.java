/** Finds the formulas in a host document of XML or HTML, and copies the document with them replaced or edited. */
package dev.phrasebook.internal.document;
