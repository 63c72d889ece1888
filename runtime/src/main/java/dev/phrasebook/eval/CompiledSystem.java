package dev.phrasebook.eval;

import java.util.List;

/**
 * A system of named equations, compiled to JVM code by {@link Evaluator#compileSystem}. It is thread-safe, and
 * allocates nothing after a thread's first call. The code is garbage-collected with this object.
 */
public interface CompiledSystem {
    /**
     * Computes the outputs from the inputs. A truth value is written as 1 or 0. The same array may be passed as both
     * arguments.
     *
     * @param in one value for each of the {@link #inputs}, in order
     * @param out receives one value for each of the {@link #outputs}, in order. It is unchanged if the call throws
     * @throws IllegalArgumentException if an array has the wrong length
     * @throws dev.phrasebook.LimitException if a sum or a product has more terms than
     *     {@link dev.phrasebook.Limit#STEPS} allows
     */
    void apply(double[] in, double[] out);

    /** The names of the inputs, in the order that {@link #apply} takes them. */
    List<String> inputs();

    /** The names of the outputs, in the order that {@link #apply} writes them. */
    List<String> outputs();
}
