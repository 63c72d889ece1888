/**
 * Bytes and text below the level of any one format. Input passes through
 * {@link dev.phrasebook.internal.io.PeekedBytes}, which decompresses it and is the place to start, then through
 * {@link dev.phrasebook.internal.io.Archive} if it is one, and {@link dev.phrasebook.internal.io.DecodedText}. Popcorn
 * and infix read that text with a {@link dev.phrasebook.internal.io.Scanner}. Output goes to a
 * {@link dev.phrasebook.internal.io.ByteSink}.
 */
package dev.phrasebook.internal.io;
