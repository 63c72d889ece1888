/**
 * Helpers for working on trees, which the library's modules share but users cannot see. Read
 * {@link dev.phrasebook.model.internal.DeepStack} first: it is how recursive code throughout the library handles deep
 * trees.
 */
package dev.phrasebook.model.internal;
