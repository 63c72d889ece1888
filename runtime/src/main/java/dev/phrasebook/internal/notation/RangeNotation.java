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
 * What stands at a big operator, or in a set builder, to say what its variables range over.
 *
 * @param bounds the ends of the domain's set, if it is to be shown by them
 */
record RangeNotation(List<Bindable> variables, Domain domain, Optional<Bounds> bounds, Typesetter setter) {
    /** A range whose set is shown by its ends if it is an interval of the kinds that the operator's limits stand for. */
    static RangeNotation of(BoundExpression operand, Domain domain, Typesetter setter, Bounds.Kind... limits) {
        return new RangeNotation(operand.variables(), domain, domain.bounds(Set.of(limits)), setter);
    }

    /** As at a sum: k = a under the operator and b over it, or else the restrictions under it. */
    Box underAndOver(Box operator) {
        if (!isPairOfLimits()) {
            return new Box.Scripts(operator, restrictions(), null, Box.Placing.LIMITS);
        }
        Phrase lower = setter.set(bounds.orElseThrow().lower());
        Phrase start = variables.isEmpty()
                ? lower
                : Phrases.infix(Sign.relation("="), List.of(tuple(variables, setter), lower));
        return new Box.Scripts(
                operator, start.box(), setter.box(bounds.orElseThrow().upper()), Box.Placing.LIMITS);
    }

    /** As at an integral, whose differentials name the variables: the limits or the set alone, where that is enough. */
    Box beside(Box operator) {
        if (isPairOfLimits()) {
            Bounds limits = bounds.orElseThrow();
            return new Box.Scripts(
                    operator, setter.box(limits.lower()), setter.box(limits.upper()), Box.Placing.BESIDE);
        }
        boolean setAlone = domain.condition().isEmpty() && bounds.isEmpty() && !domain.isUnspecified();
        return new Box.Scripts(
                operator, setAlone ? setter.box(domain.set()) : restrictions(), null, Box.Placing.BESIDE);
    }

    /** The membership and the condition. A set that the condition or the variables' types imply is not shown. */
    Box restrictions() {
        if (domain.condition().isEmpty()) {
            return (domain.isUnspecified() ? tuple(variables, setter) : membership()).box();
        }
        Phrase condition = setter.set(domain.condition().get());
        boolean implied = domain.isUnspecified() || ImpliedSets.isImpliedBy(domain.set(), variables);
        return implied ? condition.box() : Phrases.commas(List.of(membership(), condition));
    }

    private Phrase membership() {
        if (bounds.isPresent()) {
            return Phrases.infix(
                    Sign.relation("≤"),
                    List.of(
                            setter.set(bounds.get().lower()),
                            tuple(variables, setter),
                            setter.set(bounds.get().upper())));
        }
        Phrase set = setter.set(domain.set());
        return variables.isEmpty() ? set : Phrases.infix(Sign.IN, List.of(tuple(variables, setter), set));
    }

    private boolean isPairOfLimits() {
        return bounds.isPresent() && domain.condition().isEmpty() && variables.size() < 2;
    }

    /** The variables with commas between them. */
    static Box listed(List<Bindable> variables, Typesetter setter) {
        return Phrases.commas(variables.stream()
                .map(variable -> setter.set(variable.asExpr()))
                .toList());
    }

    /** One variable, or several in brackets. */
    static Phrase tuple(List<Bindable> variables, Typesetter setter) {
        return variables.size() == 1
                ? setter.set(variables.get(0).asExpr())
                : Phrase.atom(new Box.Fenced("(", listed(variables, setter), ")"));
    }
}
