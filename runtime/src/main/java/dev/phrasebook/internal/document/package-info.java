/** Finds the formulas in a host document of XML or HTML, and replaces them in place. */
package dev.phrasebook.internal.document;
