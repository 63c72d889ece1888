/**
 * One notation for two outputs. Visitors, one a dictionary, turn an object into a {@link
 * dev.phrasebook.internal.notation.Phrase}: a tree of boxes that knows how tightly it binds.
 */
package dev.phrasebook.internal.notation;
