package dev.phrasebook.math;

import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.fns2.PredicateOnList;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A chain of one relation, such as a &lt; b &lt; c. Its tree is {@code predicate_on_list(lt, list(a, b, c))}. A simple
 * comparison, {@code lt(a, b)}, is not a chain.
 *
 * <pre>{@code
 * Chain chain = Chain.match(lt(0, x, 1)).orElseThrow();
 * chain.members();   // [0, x, 1]
 * chain.links();     // [0 < x, x < 1]
 * }</pre>
 *
 * @param relation the relation that holds between each member and the next, such as {@code Relation1.LT}
 * @param members a, b and c
 */
public record Chain(Expr<? extends Sort.Function> relation, List<Expr<?>> members) implements Construct {
    public Chain {
        members = List.copyOf(members);
    }

    /** Matches {@code predicate_on_list(relation, list(...))}. The result is empty for anything else. */
    public static Optional<Chain> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<Chain> match(Expr<?> expr, Matching matching) {
        return expr instanceof PredicateOnList chain
                        && matching.open(chain.list()) instanceof dev.phrasebook.cd.list1.List list
                ? Optional.of(new Chain(chain.relation(), list.members()))
                : Optional.empty();
    }

    @Override
    public Expr<? extends Sort.Truth> toExpr() {
        return Fns2.predicateOnList(relation, List1.list(members));
    }

    /**
     * Maps the parts. The first member has the sort of the relation's left operand, and the others that of its right.
     */
    Chain mapParts(PartMapper parts) {
        Optional<Signature> link = Attribution.strip(relation) instanceof Symbol<?> symbol
                ? parts.signatureOf(symbol)
                        .filter(signature -> signature.shape() == Signature.Shape.OPERATOR && signature.accepts(2))
                : Optional.empty();
        Expr<Sort.Function> newRelation =
                parts.operator(relation, SortName.FUNCTION).asFunction();
        List<Expr<?>> newMembers = new ArrayList<>();
        for (Expr<?> member : members) {
            int side = newMembers.isEmpty() ? 0 : 1;
            newMembers.add(parts.term(
                    member, link.isEmpty() ? SortName.UNKNOWN : link.get().argument(side, 2), ""));
        }
        return new Chain(newRelation, newMembers);
    }

    /** Returns the conjunction of the {@link #links}: (a &lt; b) ∧ (b &lt; c). */
    public Expr<? extends Sort.Truth> unfolded() {
        return Logic1.and(links());
    }

    /** Returns the relation applied to each pair of neighbours: a &lt; b and b &lt; c for a &lt; b &lt; c. */
    public List<Expr<Sort.Truth>> links() {
        return IntStream.range(1, members.size())
                .mapToObj(i -> Exprs.apply(relation, members.get(i - 1), members.get(i))
                        .asTruth())
                .toList();
    }
}
