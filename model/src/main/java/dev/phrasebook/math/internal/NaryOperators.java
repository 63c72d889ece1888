package dev.phrasebook.math.internal;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.model.Expr;

/**
 * The operators that are written with any number of operands, and so can be applied over a range, as in ⋃ E for x ∈ S.
 */
public final class NaryOperators {
    private NaryOperators() {}

    /** Returns whether the expression is the symbol of such an operation or relation. */
    public static boolean includes(Expr<?> operator) {
        BundledSymbol symbol = BundledSymbol.of(operator);
        return symbol != null
                && switch (symbol) {
                    case ARITH1_PLUS,
                            ARITH1_TIMES,
                            ARITH1_GCD,
                            ARITH1_LCM,
                            LOGIC1_AND,
                            LOGIC1_OR,
                            LOGIC1_XOR,
                            FNS1_LEFT_COMPOSE,
                            SET1_UNION,
                            SET1_INTERSECT,
                            SET1_CARTESIAN_PRODUCT,
                            MULTISET1_UNION,
                            MULTISET1_INTERSECT,
                            MULTISET1_CARTESIAN_PRODUCT,
                            S_DATA1_MEAN,
                            S_DATA1_SDEV,
                            S_DATA1_VARIANCE,
                            S_DATA1_MEDIAN,
                            S_DATA1_MODE,
                            S_DIST1_MEAN,
                            S_DIST1_SDEV,
                            S_DIST1_VARIANCE,
                            LINALG2_VECTOR,
                            LINALG2_MATRIX,
                            LINALG2_MATRIXROW -> true;
                    default -> isRelation(operator);
                };
    }

    /** Returns whether the operator is a relation that can be chained, as in a &lt; b &lt; c. */
    public static boolean isRelation(Expr<?> operator) {
        BundledSymbol symbol = BundledSymbol.of(operator);
        return symbol != null
                && switch (symbol) {
                    case RELATION1_EQ,
                            RELATION1_LT,
                            RELATION1_GT,
                            RELATION1_LEQ,
                            RELATION1_GEQ,
                            LOGIC1_EQUIVALENT,
                            SET1_SUBSET,
                            SET1_PRSUBSET,
                            MULTISET1_SUBSET,
                            MULTISET1_PRSUBSET -> true;
                    default -> false;
                };
    }
}
