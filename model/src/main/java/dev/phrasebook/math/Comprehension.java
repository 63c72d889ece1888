package dev.phrasebook.math;

import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/**
 * The set or list of the values that an expression takes over a domain: {E | x ∈ S}. Its tree is
 * {@code map(lambda[x -> E], S)}.
 *
 * <pre>{@code
 * // {k² | k ∈ Z}
 * new Comprehension(CollectionKind.SET, new BoundExpression(List.of(k), power(k, 2)), new Domain(Z)).toExpr();
 * }</pre>
 *
 * @param kind whether the values make a set or a list
 * @param member E, with the variable x
 * @param domain S, with any condition on x
 * @see Selection
 */
public record Comprehension(CollectionKind kind, BoundExpression member, Domain domain) implements Construct {
    /** Matches {@code set1.map} or {@code list1.map}. The result is empty for anything else. */
    public static Optional<Comprehension> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<Comprehension> match(Expr<?> expr, Matching matching) {
        if (expr instanceof dev.phrasebook.cd.set1.Map set) {
            return Optional.of(of(CollectionKind.SET, set.function(), set.source(), matching));
        }
        return expr instanceof dev.phrasebook.cd.list1.Map list
                ? Optional.of(
                        of(CollectionKind.LIST, list.function(), list.source().asSet(), matching))
                : Optional.empty();
    }

    @Override
    public Expr<?> toExpr() {
        return mapOver(source());
    }

    Comprehension mapParts(PartMapper parts) {
        Domain range = domain.mapParts(parts, kind);
        return new Comprehension(kind, member.mapAsPrivate(parts, SortName.UNKNOWN, "the member"), range);
    }

    /**
     * Builds the tree as {@link #toExpr} does, but leaves out a map that changes nothing: the set {x | x ∈ S} becomes
     * S.
     */
    public Expr<?> toShortestExpr() {
        Expr<? extends Sort.Set> source = source();
        return member.isIdentity() && CollectionKind.of(source) == kind ? source : mapOver(source);
    }

    private Expr<?> mapOver(Expr<? extends Sort.Set> source) {
        return kind == CollectionKind.SET
                ? Set1.map(member.toFunction(), source)
                : List1.map(member.toFunction(), source);
    }

    private Expr<? extends Sort.Set> source() {
        return domain.toSet(member.variables());
    }

    private static Comprehension of(
            CollectionKind kind, Expr<?> function, Expr<? extends Sort.Set> source, Matching matching) {
        BoundExpression member = BoundExpression.of(function, matching);
        return new Comprehension(kind, member, Domain.of(source, member.variables(), matching));
    }
}
