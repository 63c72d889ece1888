package dev.phrasebook.internal.eval;

import static java.util.Objects.requireNonNull;

/**
 * A pool of one scratch array per thread, so that calls of compiled code allocate nothing. It is reentrant: if a user's
 * function calls back while the array is borrowed, a new one is allocated.
 */
public final class SpareArrays {
    /** Holds only JDK types, so that a long-lived thread does not keep this library's classes loaded. */
    private final ThreadLocal<double[][]> spare = ThreadLocal.withInitial(() -> new double[1][]);

    private final int length;

    SpareArrays(int length) {
        this.length = length;
    }

    public double[] borrow() {
        double[][] shelf = requireNonNull(spare.get());
        double[] array = shelf[0];
        shelf[0] = null;
        return array == null ? new double[length] : array;
    }

    public void giveBack(double[] array) {
        requireNonNull(spare.get())[0] = array;
    }
}
