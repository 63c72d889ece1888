package dev.phrasebook.internal.mathml.syntax;

/** Which rules an operator element follows. Reading and writing each switch over all of these. */
public enum Family {
    /** Its operands go to its symbol in their order. */
    PLAIN,
    /** More than two operands make a chain. */
    RELATION,
    MINUS,
    ROOT,
    LOG,
    COMPOSE,
    SELECTOR,
    EXTREMUM,
    STATISTIC,
    MOMENT,
    DIFF,
    PARTIALDIFF,
    /** An operator of vector calculus, whose operand may name its coordinates. */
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

    /** Whether the operands are the element's children, rather than those of an {@code <apply>} around it. */
    public boolean isContainer() {
        return this == LAMBDA || this == SET || this == LIST || this == CONSTRUCTOR;
    }
}
