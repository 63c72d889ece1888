package dev.phrasebook.math;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.calculus1.Partialdiffdegree;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A partial derivative with a degree for each variable. The tree of ∂³E/∂x²∂y is
 * {@code partialdiffdegree(list(2, 1), plus(2, 1), lambda[x, y -> E])(x, y)}.
 *
 * <pre>{@code
 * Derivative mixed = Derivative.match(partialDerivative(times(x, y), x, x, y)).orElseThrow();
 * mixed.differentials();   // x with the degree 2, and y with none
 * mixed.totalDegree();     // 2 + 1
 * }</pre>
 *
 * @param differentials ∂x² and ∂y. To merge those of a repeated variable, use {@link #by}
 * @param statedTotal the total degree, or empty to use the one that {@link #totalDegree} derives
 * @param expression E
 * @see IndexedDerivative
 */
public record PartialDerivative(
        List<Differential> differentials, Optional<Expr<? extends Sort.Arithmetic>> statedTotal, Expr<?> expression)
        implements Derivative {
    public PartialDerivative {
        differentials = List.copyOf(differentials);
    }

    /**
     * Creates the derivative by each step in turn. Steps by the same variable are merged, and their degrees added: ∂x
     * ∂y ∂x becomes ∂x² ∂y.
     */
    public static PartialDerivative by(
            List<Differential> steps, Optional<Expr<? extends Sort.Arithmetic>> statedTotal, Expr<?> expression) {
        Map<String, Differential> byName = new LinkedHashMap<>();
        steps.forEach(step -> byName.merge(step.variable().name(), step, Differential::followedBy));
        return new PartialDerivative(List.copyOf(byName.values()), statedTotal, expression);
    }

    /** Matches only if the function is a lambda, and the degrees are a list with one for each of its variables. */
    static Optional<Derivative> of(Partialdiffdegree node) {
        BoundExpression operand = BoundExpression.of(node.function());
        if (!operand.binds()
                || !(node.degrees() instanceof dev.phrasebook.cd.list1.List degrees)
                || degrees.members().size() != operand.variables().size()) {
            return Optional.empty();
        }
        List<Differential> differentials = new ArrayList<>();
        for (int i = 0; i < degrees.members().size(); i++) {
            Expr<? extends Sort.Arithmetic> degree = degrees.members().get(i).asArithmetic();
            differentials.add(new Differential(operand.variables().get(i), Optional.of(degree)).shortened());
        }
        PartialDerivative implied = new PartialDerivative(differentials, Optional.empty(), operand.expression());
        return Optional.of(
                implied.totalDegree().equals(node.totalDegree())
                        ? implied
                        : new PartialDerivative(differentials, Optional.of(node.totalDegree()), operand.expression()));
    }

    @Override
    public Expr<?> toFunction() {
        return Calculus1.partialdiffdegree(
                List1.list(degrees()), totalDegree(), operand().toFunction());
    }

    PartialDerivative mapParts(PartMapper parts) {
        Expr<?> differentiated = parts.number(expression, "what is differentiated");
        return new PartialDerivative(
                differentials.stream().map(step -> step.mapParts(parts)).toList(),
                statedTotal.map(total -> parts.number(total, "the total degree")),
                differentiated);
    }

    @Override
    public BoundExpression operand() {
        return new BoundExpression(
                differentials.stream().map(Differential::variable).toList(), expression);
    }

    /**
     * Returns the stated total if there is one. Otherwise returns the only degree, or the unevaluated sum of the
     * degrees.
     */
    @Override
    public Expr<? extends Sort.Arithmetic> totalDegree() {
        return statedTotal.orElseGet(() -> differentials.size() == 1 ? degrees().get(0) : Arith1.plus(degrees()));
    }

    private List<Expr<? extends Sort.Arithmetic>> degrees() {
        return differentials.stream()
                .<Expr<? extends Sort.Arithmetic>>map(Differential::degreeOrOne)
                .toList();
    }
}
