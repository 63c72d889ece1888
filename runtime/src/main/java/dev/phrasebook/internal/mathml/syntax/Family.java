package dev.phrasebook.internal.mathml.syntax;

/**
 * A group of operator elements that follow the same conversion rules. The reader and the writer each switch over all
 * families.
 */
public enum Family {
    /** The operands become the symbol's arguments, in the same order. */
    PLAIN,
    /** A relation that forms a chain when it has more than two operands, as in a &lt; b &lt; c. */
    RELATION,
    MINUS,
    ROOT,
    LOG,
    COMPOSE,
    SELECTOR,

    /** {@code <min/>} or {@code <max/>}. */
    EXTREMUM,
    STATISTIC,
    MOMENT,
    DIFF,
    PARTIALDIFF,
    /** An operator of vector calculus, such as {@code <grad/>}, whose coordinates may be given as bound variables. */
    FIELD,
    INT,
    /** A sum or a product. */
    SUM,
    LIMIT,
    QUANTIFIER,
    LAMBDA,
    SET,
    LIST,
    /** A vector, a matrix or a row. */
    CONSTRUCTOR;

    /**
     * Returns whether the operands are children of the element itself, as in {@code <set>}, rather than of an enclosing
     * {@code <apply>}.
     */
    public boolean isContainer() {
        return this == LAMBDA || this == SET || this == LIST || this == CONSTRUCTOR;
    }
}
