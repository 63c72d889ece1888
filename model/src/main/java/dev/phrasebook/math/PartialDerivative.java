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
 * A derivative with a degree for each variable: ∂³E/∂x²∂y is
 * {@code partialdiffdegree(list(2, 1), plus(2, 1), lambda[x, y -> E])}.
 *
 * @param statedTotal the total degree, unless it is the one that the degrees imply
 */
public record PartialDerivative(
        List<Differential> differentials, Optional<Expr<? extends Sort.Arithmetic>> statedTotal, Expr<?> expression)
        implements Derivative {
    public PartialDerivative {
        differentials = List.copyOf(differentials);
    }

    /** The derivative by each step in turn. A variable of several steps is bound once, with their degrees added. */
    public static PartialDerivative by(
            List<Differential> steps, Optional<Expr<? extends Sort.Arithmetic>> statedTotal, Expr<?> expression) {
        Map<String, Differential> byName = new LinkedHashMap<>();
        steps.forEach(step -> byName.merge(step.variable().name(), step, Differential::followedBy));
        return new PartialDerivative(List.copyOf(byName.values()), statedTotal, expression);
    }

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

    /** Unless it is stated, it is the only degree or the unevaluated sum of them. */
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
