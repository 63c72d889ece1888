package dev.phrasebook;

/** How MathML's {@code <condition>} is read. */
public enum Conditions {
    /** As MathML 3 says: it moves into a quantifier's body, or makes a set with {@code suchthat}. */
    STANDARD,
    /** Quantifiers become the binders of {@code quant2}, which name the set that they range over. */
    RESTRICTED,
    /** A condition and its body stay under one binding, of {@code binders.conditional}. */
    BOUND
}
