package dev.phrasebook.internal.notation;

/**
 * The internal form of a user's {@code Notation}: a function that builds the phrase once it is given a typesetter for
 * the operands.
 */
public interface PhraseFactory {
    Phrase make(Typesetter typesetter);
}
