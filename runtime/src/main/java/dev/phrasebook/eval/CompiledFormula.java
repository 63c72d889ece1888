package dev.phrasebook.eval;

import java.util.List;

/**
 * A formula compiled to JVM code by {@link Evaluator#compile}. It is thread-safe, and allocates nothing after a
 * thread's first call. The code is garbage-collected with this object.
 */
public interface CompiledFormula {
    /**
     * Returns the formula's value. A truth value is returned as 1 or 0.
     *
     * @param arguments one value for each of the {@link #parameters}, in order. The array is not modified
     * @throws IllegalArgumentException if the number of arguments differs from the number of parameters
     * @throws dev.phrasebook.LimitException if the formula's sums and products have more terms than
     *     {@link dev.phrasebook.Limit#STEPS} allows
     */
    double apply(double... arguments);

    /** The names of the parameters, in the order that {@link #apply} takes them. */
    List<String> parameters();
}
