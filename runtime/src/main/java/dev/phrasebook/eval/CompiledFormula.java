package dev.phrasebook.eval;

import java.util.List;

/**
 * A formula as JVM code, made by {@link Evaluator#compile}. It is thread-safe, a call allocates nothing, and the code is collected
 * with this object.
 */
public interface CompiledFormula {
    /**
     * The value, given one for each parameter. A truth value is 1 or 0. The array is only read.
     *
     * @throws IllegalArgumentException if there are more or fewer values than parameters
     * @throws dev.phrasebook.LimitException if sums and products go past {@link dev.phrasebook.Limit#STEPS}
     */
    double apply(double... arguments);

    /** The names of the parameters, in the order that {@link #apply} takes them. */
    List<String> parameters();
}
