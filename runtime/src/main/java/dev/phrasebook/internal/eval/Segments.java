package dev.phrasebook.internal.eval;

/**
 * A compiled program, split into methods that are each short enough for the JIT compiler. They never call each other;
 * {@link #run} calls them in turn.
 */
public final class Segments {
    /** Consecutive steps of the program, compiled to a hidden class of their own. */
    abstract static class Segment {
        /** Runs from the given step until control leaves this segment, and returns the index of the next step. */
        abstract int run(double[] parameters, double[] shared, int from);
    }

    /** Lends the array in which the segments pass values to each other. */
    public final SpareArrays arrays;

    /** For each step, the segment that contains it. */
    private final Segment[] segments;

    Segments(Segment[] segments, int slots) {
        this.segments = segments;
        this.arrays = new SpareArrays(slots);
    }

    /** Runs the whole program, and leaves its results at the start of the shared array. */
    public void run(double[] parameters, double[] shared) {
        int next = 0;
        while (next < segments.length) {
            next = segments[next].run(parameters, shared, next);
        }
    }
}
