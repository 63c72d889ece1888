package dev.phrasebook.math;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Numbers;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A partial derivative that gives its variables by position. The tree of ∂³E/∂x²∂y is
 * {@code partialdiff(list(1, 1, 2), lambda[x, y -> E])(x, y)}: twice by the first variable, and once by the second.
 *
 * @param places for each differentiation, the position of its variable, counted from 1
 * @param operand E, with the variables x and y
 * @see PartialDerivative
 */
public record IndexedDerivative(List<Integer> places, BoundExpression operand) implements Derivative {
    /**
     * Creates the derivative.
     *
     * @throws IllegalArgumentException if a place is less than 1, or greater than the number of variables
     */
    public IndexedDerivative {
        places = List.copyOf(places);
        for (int place : places) {
            if (place < 1 || place > operand.variables().size()) {
                throw new IllegalArgumentException("no variable has the place " + place);
            }
        }
    }

    /** Matches only if the indices are a list of one or more integers, each the position of a variable. */
    static Optional<Derivative> of(Partialdiff node) {
        BoundExpression operand = BoundExpression.of(node.function());
        if (!(node.indices() instanceof dev.phrasebook.cd.list1.List indices)
                || indices.members().isEmpty()) {
            return Optional.empty();
        }
        List<Integer> places = new ArrayList<>();
        for (Expr<?> index : indices.members()) {
            long place = index instanceof IntegerValue ? Numbers.toLong(index).orElse(0) : 0;
            if (place < 1 || place > operand.variables().size()) {
                return Optional.empty();
            }
            places.add((int) place);
        }
        return Optional.of(new IndexedDerivative(places, operand));
    }

    @Override
    public Expr<?> toFunction() {
        return Calculus1.partialdiff(
                List1.list(places.stream().map(Literals::integer).toList()), operand.toFunction());
    }

    IndexedDerivative mapParts(PartMapper parts) {
        return new IndexedDerivative(places, operand.mapAsShared(parts, "what is differentiated"));
    }

    /** Returns one differential for each run of equal places: 1, 1, 2 gives ∂x² and ∂y. */
    @Override
    public List<Differential> differentials() {
        List<Differential> differentials = new ArrayList<>();
        for (int from = 0, to = 1; to <= places.size(); to++) {
            if (to == places.size() || !places.get(to).equals(places.get(from))) {
                Bindable variable = operand.variables().get(places.get(from) - 1);
                differentials.add(new Differential(variable, Optional.of(Literals.integer(to - from))).shortened());
                from = to;
            }
        }
        return differentials;
    }

    @Override
    public Expr<? extends Sort.Arithmetic> totalDegree() {
        return Literals.integer(places.size());
    }
}
