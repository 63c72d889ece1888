/**
 * Changes formulas as people see them. {@link dev.phrasebook.rewrite.Rewrites} lists, replaces, renames and writes out
 * terms, and never breaks a number, a derivative or a sum in doing so.
 */
package dev.phrasebook.rewrite;
