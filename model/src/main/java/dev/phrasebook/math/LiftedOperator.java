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
