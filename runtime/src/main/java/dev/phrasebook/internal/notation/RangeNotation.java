package dev.phrasebook.internal.notation;

import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.model.Bindable;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Lays out what the variables of a big operator or a set builder range over, such as k = 1 to n, or x ∈ S.
 *
 * @param bounds the two ends of the domain, if it is to be shown by them and not as a set
 */
record RangeNotation(List<Bindable> variables, Domain domain, Optional<Bounds> bounds, Typesetter typesetter) {
    /** Returns the range of an operand's variables. It is shown by its ends if it is an interval of a given kind. */
    static RangeNotation of(BoundExpression operand, Domain domain, Typesetter typesetter, Bounds.Kind... limits) {
        return new RangeNotation(operand.variables(), domain, domain.bounds(Set.of(limits)), typesetter);
    }

    /** Adds the range to an operator such as ∑: k = a under it and b over it, or else the restrictions under it. */
    Box underAndOver(Box operator) {
        if (!isPairOfLimits()) {
            return new Box.Scripts(operator, restrictions(), null, Box.Placing.LIMITS);
        }
        Phrase lower = typesetter.typeset(bounds.orElseThrow().lower());
        Phrase start = variables.isEmpty()
                ? lower
                : Phrases.infix(Sign.relation("="), List.of(tuple(variables, typesetter), lower));
        return new Box.Scripts(
                operator, start.box(), typesetter.box(bounds.orElseThrow().upper()), Box.Placing.LIMITS);
    }

    /**
     * Adds the range to an integral sign. The differentials name the variables, so the limits or the set often suffice.
     */
    Box beside(Box operator) {
        if (isPairOfLimits()) {
            Bounds limits = bounds.orElseThrow();
            return new Box.Scripts(
                    operator, typesetter.box(limits.lower()), typesetter.box(limits.upper()), Box.Placing.BESIDE);
        }
        boolean setAlone = domain.condition().isEmpty() && bounds.isEmpty() && !domain.isUnspecified();
        return new Box.Scripts(
                operator, setAlone ? typesetter.box(domain.set()) : restrictions(), null, Box.Placing.BESIDE);
    }

    /**
     * Returns "x ∈ S, condition". The set is left out if nobody named it, or if there is a condition and the variables'
     * types imply the set.
     */
    Box restrictions() {
        if (domain.condition().isEmpty()) {
            return (domain.isUnspecified() ? tuple(variables, typesetter) : membership()).box();
        }
        Phrase condition = typesetter.typeset(domain.condition().get());
        boolean implied = domain.isUnspecified() || ImpliedSets.isImpliedBy(domain.set(), variables);
        return implied ? condition.box() : Phrases.commas(List.of(membership(), condition));
    }

    /** Returns a ≤ x ≤ b, or x ∈ S. */
    private Phrase membership() {
        if (bounds.isPresent()) {
            return Phrases.infix(
                    Sign.relation("≤"),
                    List.of(
                            typesetter.typeset(bounds.get().lower()),
                            tuple(variables, typesetter),
                            typesetter.typeset(bounds.get().upper())));
        }
        Phrase set = typesetter.typeset(domain.set());
        return variables.isEmpty() ? set : Phrases.infix(Sign.IN, List.of(tuple(variables, typesetter), set));
    }

    private boolean isPairOfLimits() {
        return bounds.isPresent() && domain.condition().isEmpty() && variables.size() < 2;
    }

    /** Returns the variables with commas between them. */
    static Box listed(List<Bindable> variables, Typesetter typesetter) {
        return Phrases.commas(variables.stream()
                .map(variable -> typesetter.typeset(variable.asExpr()))
                .toList());
    }

    /** Returns one variable alone, or several in brackets. */
    static Phrase tuple(List<Bindable> variables, Typesetter typesetter) {
        return variables.size() == 1
                ? typesetter.typeset(variables.get(0).asExpr())
                : Phrase.atom(new Box.Fenced("(", listed(variables, typesetter), ")"));
    }
}
