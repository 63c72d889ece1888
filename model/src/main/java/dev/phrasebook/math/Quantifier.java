package dev.phrasebook.math;

/** Whether a claim is made of all values or of some. */
public enum Quantifier {
    FORALL,
    EXISTS
}
