package dev.phrasebook.eval;

import java.util.List;

/**
 * Named equations as one piece of JVM code, made by {@link Evaluator#compileSystem}. It is thread-safe, a call allocates nothing after a thread's first, and the
 * code is collected with this object.
 */
public interface CompiledSystem {
    /**
     * Computes the outputs, in their order. A truth value is 1 or 0. The two arrays may be the same one.
     *
     * @param in a value for each input
     * @param out receives the results, and is left as it was if the call throws
     * @throws IllegalArgumentException if an array has the wrong length
     * @throws dev.phrasebook.LimitException if a sum or a product goes past {@link dev.phrasebook.Limit#STEPS}
     */
    void apply(double[] in, double[] out);

    /** The names of the inputs, in the order that {@link #apply} takes them. */
    List<String> inputs();

    /** The names of the outputs, in order. */
    List<String> outputs();
}
