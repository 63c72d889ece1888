/**
 * One notation for two outputs: turns an object into a {@link dev.phrasebook.internal.notation.Phrase}, a tree
 * of boxes that knows how tightly it binds. Each symbol has its row in {@code NotationTable}.
 */
package dev.phrasebook.internal.notation;
