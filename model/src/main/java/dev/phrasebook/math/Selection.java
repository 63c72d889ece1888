package dev.phrasebook.math;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * The members of a set or list that meet a condition: {x ∈ S | P}. Its tree is {@code suchthat(S, lambda[x -> P])}.
 *
 * <pre>{@code
 * Selection positive = Selection.match(setOf(x, R, gt(x, 0))).orElseThrow();
 * positive.source();      // R
 * positive.condition();   // x > 0
 * }</pre>
 *
 * @param kind whether the result is a set or a list
 * @param variables the bound variables
 * @param source S
 * @param condition P
 * @see Comprehension
 */
public record Selection(
        CollectionKind kind, List<Bindable> variables, Expr<?> source, Expr<? extends Sort.Truth> condition)
        implements Construct {
    public Selection {
        variables = List.copyOf(variables);
    }

    /**
     * Matches {@code set1.suchthat} or {@code list1.suchthat}, if its predicate is a lambda with at least one variable.
     */
    public static Optional<Selection> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<Selection> match(Expr<?> expr, Matching matching) {
        if (expr instanceof dev.phrasebook.cd.set1.Suchthat set) {
            return of(CollectionKind.SET, set.source(), set.predicate(), matching);
        }
        return expr instanceof dev.phrasebook.cd.list1.Suchthat list
                ? of(CollectionKind.LIST, list.source(), list.predicate(), matching)
                : Optional.empty();
    }

    @Override
    public Expr<?> toExpr() {
        Lambda predicate = Fns1.lambda(variables, condition);
        return kind == CollectionKind.SET
                ? Set1.suchthat(source.asSet(), predicate)
                : List1.suchthat(source, predicate);
    }

    Selection mapParts(PartMapper parts) {
        Domain range = domain().mapParts(parts, kind);
        return new Selection(
                kind,
                parts.privateVariables(variables, SortName.UNKNOWN),
                range.set(),
                range.condition().orElseThrow());
    }

    /** Returns the source and the condition as a {@link Domain}. */
    public Domain domain() {
        return new Domain(source.asSet(), Optional.of(condition));
    }

    private static Optional<Selection> of(CollectionKind kind, Expr<?> source, Expr<?> predicate, Matching matching) {
        BoundExpression condition = BoundExpression.of(predicate, matching);
        return condition.binds()
                ? Optional.of(new Selection(
                        kind,
                        condition.variables(),
                        Domain.opened(source, matching),
                        condition.expression().asTruth()))
                : Optional.empty();
    }
}
