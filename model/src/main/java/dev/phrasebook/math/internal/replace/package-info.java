/**
 * Replaces terms and variables without capturing bound variables. It serves {@code Rewrites}, and translators that
 * replace symbols by their definitions.
 *
 * <p>Read {@link dev.phrasebook.math.internal.replace.Replacer} first. Renaming and substitution are its subclasses,
 * and the inlining of calls and definitions is built on those.
 */
package dev.phrasebook.math.internal.replace;
