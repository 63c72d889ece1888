package dev.phrasebook.math;

import dev.phrasebook.cd.fns2.ApplyToList;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.fns2.PredicateOnList;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/**
 * An n-ary operator applied to all the values of an expression over a domain, such as ⋃ E for x ∈ S. The tree of that
 * union is {@code apply_to_list(union, list1.map(lambda[x -> E], S))}. Sums and products have symbols of their own: see
 * {@link SumOrProduct}.
 *
 * @param kind whether the operator is an operation or a relation
 * @param operator the operator, such as {@code Set1.UNION}
 * @param operand E, with the variable x
 * @param domain S, with any condition on x
 */
public record LiftedOperator(Kind kind, Expr<? extends Sort.Function> operator, BoundExpression operand, Domain domain)
        implements Construct {
    /** How the operator is applied to the values. */
    public enum Kind {
        /** To all the values at once, as in E₁ ∪ E₂ ∪ E₃. The tree has {@code apply_to_list}. */
        OPERATION,
        /** To each value and the next, as in E₁ &lt; E₂ &lt; E₃. The tree has {@code predicate_on_list}. */
        RELATION
    }

    /**
     * Matches {@code apply_to_list} or {@code predicate_on_list} over a {@code list1.map}. The result is empty for
     * anything else.
     */
    public static Optional<LiftedOperator> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<LiftedOperator> match(Expr<?> expr, Matching matching) {
        if (expr instanceof ApplyToList operation) {
            return of(Kind.OPERATION, operation.function(), operation.list(), matching);
        }
        return expr instanceof PredicateOnList relation
                ? of(Kind.RELATION, relation.relation(), relation.list(), matching)
                : Optional.empty();
    }

    @Override
    public Expr<?> toExpr() {
        Expr<?> operands = new Comprehension(CollectionKind.LIST, operand, domain).toExpr();
        return kind == Kind.OPERATION ? Fns2.applyToList(operator, operands) : Fns2.predicateOnList(operator, operands);
    }

    LiftedOperator mapParts(PartMapper parts) {
        Expr<Sort.Function> newOperator =
                parts.operator(operator, SortName.FUNCTION).asFunction();
        Domain range = domain.mapParts(parts, CollectionKind.LIST);
        return new LiftedOperator(
                kind, newOperator, operand.mapAsPrivate(parts, SortName.UNKNOWN, "the operand"), range);
    }

    private static Optional<LiftedOperator> of(
            Kind kind, Expr<? extends Sort.Function> operator, Expr<?> list, Matching matching) {
        return Comprehension.match(matching.open(list), matching)
                .filter(operands -> operands.kind() == CollectionKind.LIST)
                .map(operands -> new LiftedOperator(kind, operator, operands.member(), operands.domain()));
    }
}
