package dev.phrasebook.math;

/** The quantifier of a {@link Quantification} or a {@link RestrictedQuantification}. */
public enum Quantifier {
    /** ∀, "for all". */
    FORALL,
    /** ∃, "there exists". */
    EXISTS
}
