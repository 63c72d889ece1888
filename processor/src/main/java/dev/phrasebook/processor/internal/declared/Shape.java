package dev.phrasebook.processor.internal.declared;

/** The kind of object that a symbol makes. */
public enum Shape {
    OPERATOR,
    BINDER,
    ERROR,
    CONSTANT,
    KEY
}
