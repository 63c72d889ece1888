/**
 * Changes formulas as people see them. {@link dev.phrasebook.rewrite.Rewrites} lists, replaces, renames and writes out
 * terms, and never breaks a number, a derivative or a sum in doing so. A {@link dev.phrasebook.rewrite.Pattern} finds
 * terms by their shape, and a {@link dev.phrasebook.rewrite.Rule} replaces them.
 */
package dev.phrasebook.rewrite;
