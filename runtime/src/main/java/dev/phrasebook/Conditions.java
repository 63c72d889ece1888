package dev.phrasebook;

/**
 * How to read MathML's {@code <condition>} element, such as the "x > 0" of "for all x with x > 0, ...". OpenMath has no
 * such element, so there is a choice of trees for it. Most programs want {@link #STANDARD}.
 *
 * @see Phrasebook.Builder#conditions
 */
public enum Conditions {
    /**
     * Follows MathML 3: the condition moves into a quantifier's body ("for all x, x > 0 implies ..."), or becomes a set
     * built with {@code set1.suchthat}.
     */
    STANDARD,
    /**
     * Reads a quantifier as a symbol of the dictionary {@code quant2}, which takes the set that its variable ranges
     * over.
     */
    RESTRICTED,
    /** Keeps the condition and the body side by side, in one binding of the symbol {@code binders.conditional}. */
    BOUND
}
