/**
 * The internal exception for bad input, and the wording that messages share: remedies, exceeded limits and "did you
 * mean". Start with {@link dev.phrasebook.internal.message.Fault}.
 */
package dev.phrasebook.internal.message;
