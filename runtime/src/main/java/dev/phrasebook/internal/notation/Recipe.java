package dev.phrasebook.internal.notation;

/** A user's notation, before its operands are set. */
public interface Recipe {
    Phrase make(Typesetter setter);
}
