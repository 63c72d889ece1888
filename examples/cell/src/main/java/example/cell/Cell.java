package example.cell;

import dev.phrasebook.eval.CompiledJacobian;
import dev.phrasebook.eval.CompiledSystem;
import dev.phrasebook.eval.Evaluator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * Integrates a model, and prints one state over time with its sensitivity: how fast it changes with a parameter p.
 *
 * <p>The sensitivities s follow ds/dt = J s + df/dp, where f are the rates and J is their Jacobian. So the solver gets twice as many
 * unknowns: the states, and then their sensitivities.
 */
public final class Cell implements OrdinaryDifferentialEquation {
    private final int states;
    private final CompiledSystem rates;
    private final CompiledJacobian jacobian;
    private final double[] inputs;
    private final double[] values;
    private final double[] slopes;

    private Cell(Model model, String parameter) {
        Set<String> names = new LinkedHashSet<>(model.states);
        names.add(model.time);
        names.addAll(model.initialValues.keySet());
        List<String> outputs = model.states.stream().map(state -> state + "'").toList();
        List<String> by = new ArrayList<>(model.states);
        by.add(parameter);

        states = model.states.size();
        rates = Evaluator.standard().compileSystem(model.equations, List.copyOf(names), outputs);
        jacobian = Evaluator.standard().compileJacobian(model.equations, List.copyOf(names), outputs, by);
        inputs = names.stream()
                .mapToDouble(name -> model.initialValues.getOrDefault(name, 0.0))
                .toArray();
        values = new double[states];
        slopes = new double[jacobian.nonzeros().size()];
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments.length != 4) {
            System.err.println("usage: Cell MODEL COMPONENT.STATE COMPONENT.PARAMETER DURATION");
            System.exit(2);
        }
        Model model = new Model(Path.of(arguments[0]));
        int shown = model.states.indexOf(model.nameOf(arguments[1]));
        if (shown < 0) {
            throw new IllegalArgumentException(arguments[1] + " is none of the states " + model.states);
        }
        String parameter = model.nameOf(arguments[2]);
        if (!model.initialValues.containsKey(parameter) || model.states.contains(parameter)) {
            throw new IllegalArgumentException(arguments[2] + " is no parameter of the model");
        }
        Cell cell = new Cell(model, parameter);
        double step = Double.parseDouble(arguments[3]) / 20;
        var solver = new DormandPrince853Integrator(1e-12, step, 1e-10, 1e-10);

        double[] start = new double[cell.getDimension()];
        System.arraycopy(cell.inputs, 0, start, 0, cell.states);
        ODEState now = new ODEState(0, start);
        System.out.println("time\t" + arguments[1] + "\tby " + arguments[2]);
        for (int i = 1; i <= 20; i++) {
            now = solver.integrate(cell, now, i * step);
            double[] y = now.getPrimaryState();
            // As a float, the time prints as 0.3 and not as 0.30000000000000004.
            System.out.printf(Locale.ROOT, "%s\t%.3f\t%.3f%n", (float) now.getTime(), y[shown], y[cell.states + shown]);
        }
    }

    @Override
    public int getDimension() {
        return 2 * states;
    }

    @Override
    public double[] computeDerivatives(double time, double[] y) {
        System.arraycopy(y, 0, inputs, 0, states);
        inputs[states] = time;
        rates.apply(inputs, values);
        jacobian.applySparse(inputs, slopes);

        double[] change = new double[2 * states];
        System.arraycopy(values, 0, change, 0, states);
        for (int i = 0; i < slopes.length; i++) {
            CompiledJacobian.Entry entry = jacobian.nonzeros().get(i);
            // The last column is the derivative by the parameter.
            change[states + entry.row()] += slopes[i] * (entry.column() < states ? y[states + entry.column()] : 1);
        }
        return change;
    }
}
