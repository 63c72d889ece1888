/**
 * Writes Content MathML. For each node the writer proposes an idiom: the short markup that a person would write, such
 * as {@code <root/>} with a {@code <degree>}. It keeps the idiom if the reader's rules give the same object back, and
 * otherwise writes a plain form, such as strict markup.
 *
 * <p>Start with {@link MathmlFormat}, then {@link IdiomaticForms}. {@link StandardIdioms} proposes idioms, and
 * {@link ReadBack} checks them.
 */
package dev.phrasebook.internal.mathml.write;
