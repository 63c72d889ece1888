package dev.phrasebook.benchmarks;

import static dev.phrasebook.benchmarks.WholeCommand.median;
import static dev.phrasebook.math.Maths.*;

import com.sun.management.ThreadMXBean;
import dev.phrasebook.eval.CompiledJacobian;
import dev.phrasebook.eval.CompiledSystem;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Shows how the time and the memory for compiling grow with a model. In the model, each reaction turns one species into the next,
 * by a reversible Michaelis-Menten law with three parameters of its own. The arguments are numbers of reactions.
 */
public final class ReactionChain {
    private static final int ROUNDS = 7;

    private final Map<String, Expr<?>> equations = new HashMap<>();
    private final List<String> species = new ArrayList<>();
    private final List<String> inputs = new ArrayList<>();
    private final List<String> rates = new ArrayList<>();
    private final List<Double> seconds = new ArrayList<>();
    private final List<Double> megabytes = new ArrayList<>();

    private ReactionChain(int reactions) {
        for (int i = 0; i < reactions; i++) {
            var from = numeric("s" + i);
            var to = numeric("s" + (i + 1));
            equations.put(
                    "v" + i,
                    divide(
                            minus(times(numeric("forward" + i), from), times(numeric("back" + i), to)),
                            plus(numeric("km" + i), from, to)));
            inputs.addAll(List.of("forward" + i, "back" + i, "km" + i));
        }
        for (int i = 0; i <= reactions; i++) {
            equations.put(
                    "rate" + i,
                    minus(
                            i == 0 ? integer(0) : numeric("v" + (i - 1)),
                            i == reactions ? integer(0) : numeric("v" + i)));
            species.add("s" + i);
            rates.add("rate" + i);
        }
        inputs.addAll(species);
    }

    public static void main(String[] sizes) {
        List<ReactionChain> chains = (sizes.length == 0 ? List.of("1000", "10000") : List.of(sizes))
                .stream().map(size -> new ReactionChain(Integer.parseInt(size))).toList();
        for (int round = 0; round < ROUNDS; round++) {
            chains.forEach(ReactionChain::compile);
        }
        for (ReactionChain chain : chains) {
            System.out.printf(
                    Locale.ROOT,
                    "%d reactions: the rates and their Jacobian take %.2f s to compile, and allocate %.0f MB%n",
                    chain.species.size() - 1,
                    median(chain.seconds),
                    median(chain.megabytes));
        }
    }

    private void compile() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        CompiledSystem system = Evaluator.standard().compileSystem(equations, inputs, rates);
        CompiledJacobian jacobian = Evaluator.standard().compileJacobian(equations, inputs, rates, species);
        seconds.add((System.nanoTime() - start) / 1e9);
        megabytes.add((threads.getCurrentThreadAllocatedBytes() - allocated) / 1e6);
        // The rate of each species depends only on that species and its two neighbours.
        if (jacobian.nonzeros().size() != 3 * system.outputs().size() - 2) {
            throw new IllegalStateException("the Jacobian is not tridiagonal: " + jacobian);
        }
    }
}
