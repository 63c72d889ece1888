package dev.phrasebook.math;

import dev.phrasebook.cd.fns2.ApplyToList;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.fns2.PredicateOnList;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/**
 * An operator whose operands are given by a rule: the union of E for x ∈ S is
 * {@code apply_to_list(union, list1.map(lambda[x -> E], S))}.
 */
public record LiftedOperator(Kind kind, Expr<? extends Sort.Function> operator, BoundExpression operand, Domain domain)
        implements Construct {
    /** How the operator takes the operands. */
    public enum Kind {
        /** All at once, as {@code plus} does. */
        OPERATION,
        /** Each with the next, as {@code lt} does. */
        RELATION
    }

    public static Optional<LiftedOperator> match(Expr<?> expr) {
        if (expr instanceof ApplyToList operation) {
            return of(Kind.OPERATION, operation.function(), operation.list());
        }
        return expr instanceof PredicateOnList relation
                ? of(Kind.RELATION, relation.relation(), relation.list())
                : Optional.empty();
    }

    @Override
    public Expr<?> toExpr() {
        Expr<?> operands = new Comprehension(CollectionKind.LIST, operand, domain).toExpr();
        return kind == Kind.OPERATION ? Fns2.applyToList(operator, operands) : Fns2.predicateOnList(operator, operands);
    }

    /** How an operator is lifted, if people write it with any number of operands. */
    public static Optional<Kind> kindFor(Expr<?> operator) {
        BundledSymbol symbol = BundledSymbol.of(operator);
        if (symbol == null) {
            return Optional.empty();
        }
        return switch (symbol) {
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
                    LINALG2_MATRIXROW -> Optional.of(Kind.OPERATION);
            case RELATION1_EQ,
                    RELATION1_LT,
                    RELATION1_GT,
                    RELATION1_LEQ,
                    RELATION1_GEQ,
                    LOGIC1_EQUIVALENT,
                    SET1_SUBSET,
                    SET1_PRSUBSET,
                    MULTISET1_SUBSET,
                    MULTISET1_PRSUBSET -> Optional.of(Kind.RELATION);
            default -> Optional.empty();
        };
    }

    private static Optional<LiftedOperator> of(Kind kind, Expr<? extends Sort.Function> operator, Expr<?> list) {
        return Comprehension.match(list)
                .filter(operands -> operands.kind() == CollectionKind.LIST)
                .map(operands -> new LiftedOperator(kind, operator, operands.member(), operands.domain()));
    }
}
