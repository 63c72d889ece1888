package dev.phrasebook.internal.eval;

import java.util.function.ToDoubleFunction;

/** Users' code that takes its arguments in an array. */
final class JavaFunction implements Definition.ByCode {
    /** As for a Java method. A call then always fits in one. */
    private static final int MOST_ARGUMENTS = 255;

    private final int arity;
    private final ToDoubleFunction<double[]> code;
    private final SpareArrays arrays;

    JavaFunction(int arity, ToDoubleFunction<double[]> code) {
        if (arity < 0 || arity > MOST_ARGUMENTS) {
            throw new IllegalArgumentException(
                    "a function takes from 0 to " + MOST_ARGUMENTS + " arguments, not " + arity);
        }
        this.arity = arity;
        this.code = code;
        this.arrays = new SpareArrays(arity);
    }

    @Override
    public int arity() {
        return arity;
    }

    /** An array to fill and pass to {@link #call}. */
    double[] borrowArguments() {
        return arrays.borrow();
    }

    double call(double[] arguments) {
        try {
            return code.applyAsDouble(arguments);
        } finally {
            arrays.giveBack(arguments);
        }
    }
}
