/**
 * How single values are spelled in every text format: numbers, white space and the URLs of symbols. Start with
 * {@link dev.phrasebook.internal.lexical.Numerals}.
 */
package dev.phrasebook.internal.lexical;
