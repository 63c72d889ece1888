package dev.phrasebook.processor.internal.declared;

/**
 * How a symbol is used: applied to arguments, binding variables, naming an error, standing alone as a constant, or as
 * the key of an attribution. It mirrors the model's {@code Signature.Shape}.
 */
public enum Shape {
    OPERATOR,
    BINDER,
    ERROR,
    CONSTANT,
    KEY
}
