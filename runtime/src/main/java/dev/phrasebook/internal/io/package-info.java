/** Bytes and text: unpacking, character encodings, scanning typed formulas, spooling, and the buffer in front of the output. */
package dev.phrasebook.internal.io;
