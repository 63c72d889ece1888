package dev.phrasebook.benchmarks;

import dev.phrasebook.Formula;
import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.cd.relation1.Eq;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The right-hand sides of the workload's equations, with repeatable random values for their variables. Those that
 * contain a derivative, or that exp4j cannot compute, are left out.
 */
@State(Scope.Benchmark)
public class RightHandSides {
    /** One right-hand side. {@code arguments} holds the same numbers as {@code values}, in the order of the names. */
    @SuppressWarnings("ArrayRecordComponent") // Compiled code takes an array.
    record Side(Expr<?> formula, List<String> names, double[] arguments, Map<String, Double> values) {}

    final List<Side> all = new ArrayList<>();

    @Setup
    public void select(Workload workload) {
        Random random = new Random(1);
        for (Formula formula : workload.formulas) {
            if (Attribution.strip(formula.expr()) instanceof Eq equation
                    && equation.right().descendants().noneMatch(Calculus1Node.class::isInstance)) {
                List<String> names = List.copyOf(equation.right().freeVariables());
                double[] arguments = random.doubles(names.size(), 0.1, 1.1).toArray();
                Map<String, Double> values = new HashMap<>();
                names.forEach(name -> values.put(name, arguments[values.size()]));
                Side side = new Side(equation.right(), names, arguments, values);
                if (Contenders.exp4jHasValue(side)) {
                    all.add(side);
                }
            }
        }
        System.out.println("All take " + all.size() + " of " + workload.formulas.size() + " formulas");
    }

    /** Throws unless another evaluator, given each formula's index, returns Phrasebook's value up to rounding. */
    void verify(IntToDoubleFunction contender) {
        for (int i = 0; i < all.size(); i++) {
            double ours = Evaluator.standard()
                    .evaluate(all.get(i).formula(), all.get(i).values());
            double theirs = contender.applyAsDouble(i);
            if (Double.compare(ours, theirs) != 0 && !(Math.abs(ours - theirs) <= 1e-9 * Math.abs(ours))) {
                throw new IllegalStateException(all.get(i).formula() + " is " + ours + ", not " + theirs);
            }
        }
    }
}
