package dev.phrasebook.internal.eval;

import static java.util.Objects.requireNonNull;

/** Lends each thread an array of its own, so that a call allocates none. Users' code may call again while one is lent. */
public final class SpareArrays {
    /** Of the JDK's own classes, so that no thread keeps ours loaded. */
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
