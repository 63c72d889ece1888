/** How single values are spelled in every text format: numbers, white space and the URLs of symbols. */
package dev.phrasebook.internal.lexical;
