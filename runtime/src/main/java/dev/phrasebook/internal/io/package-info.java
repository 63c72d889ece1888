/** Bytes and text: unpacking, character encodings, spooling, and the buffer in front of the output. */
package dev.phrasebook.internal.io;
