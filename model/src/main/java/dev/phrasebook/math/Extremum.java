package dev.phrasebook.math;

import dev.phrasebook.cd.minmax1.Max;
import dev.phrasebook.cd.minmax1.Min;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * The minimum or maximum of a set. The tree of max(a, b) is {@code max(set(a, b))}, and that of max S is
 * {@code max(S)}.
 *
 * <pre>{@code
 * Extremum larger = Extremum.match(max(x, y)).orElseThrow();
 * larger.kind();         // MAXIMUM
 * larger.candidates();   // Optional[[x, y]]
 * }</pre>
 *
 * @param kind minimum or maximum
 * @param set the set, which may or may not list its members
 */
public record Extremum(Kind kind, Expr<? extends Sort.Set> set) implements Construct {
    /** Whether the least or the greatest member is meant. */
    public enum Kind {
        MINIMUM,
        MAXIMUM
    }

    /** Creates the minimum or maximum of the listed values. */
    public static Extremum among(Kind kind, List<? extends Expr<?>> candidates) {
        return new Extremum(kind, Set1.set(candidates));
    }

    /** Matches an application of {@code min} or {@code max}. The result is empty for anything else. */
    public static Optional<Extremum> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<Extremum> match(Expr<?> expr, Matching matching) {
        if (expr instanceof Min min) {
            return Optional.of(new Extremum(Kind.MINIMUM, Domain.opened(min.set(), matching)));
        }
        return expr instanceof Max max
                ? Optional.of(new Extremum(Kind.MAXIMUM, Domain.opened(max.set(), matching)))
                : Optional.empty();
    }

    @Override
    public Expr<? extends Sort.Arithmetic> toExpr() {
        return kind == Kind.MINIMUM ? Minmax1.min(set) : Minmax1.max(set);
    }

    Extremum mapParts(PartMapper parts) {
        return candidates()
                .map(listed -> among(kind, parts.terms(listed, SortName.ARITHMETIC)))
                .orElseGet(() ->
                        new Extremum(kind, parts.term(set, SortName.SET, "").asSet()));
    }

    /** Returns a and b for max(a, b). The result is empty if the set does not list its members, as in max S. */
    public Optional<List<Expr<?>>> candidates() {
        return set instanceof dev.phrasebook.cd.set1.Set listed ? Optional.of(listed.members()) : Optional.empty();
    }
}
