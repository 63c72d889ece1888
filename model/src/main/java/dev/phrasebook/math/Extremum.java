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

/** The least or greatest member of a set: max(a, b) is {@code max(set(a, b))}. */
public record Extremum(Kind kind, Expr<? extends Sort.Set> set) implements Construct {
    /** Which end of the set is meant. */
    public enum Kind {
        MINIMUM,
        MAXIMUM
    }

    public static Extremum among(Kind kind, List<? extends Expr<?>> candidates) {
        return new Extremum(kind, Set1.set(candidates));
    }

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

    /** The members of the set, if it lists them. */
    public Optional<List<Expr<?>>> candidates() {
        return set instanceof dev.phrasebook.cd.set1.Set listed ? Optional.of(listed.members()) : Optional.empty();
    }
}
