package dev.phrasebook.internal.eval;

/** A compiled program, as methods that are each short enough for the JIT compiler. They never call each other. */
public final class Segments {
    /** A run of steps, in a hidden class of its own. */
    abstract static class Segment {
        /** Goes on from a step until it leaves the segment, and gives the step that comes next. */
        abstract int run(double[] parameters, double[] shared, int from);
    }

    /** Lends the array in which the segments pass values to each other. */
    public final SpareArrays arrays;

    /** For each step, the segment that has it. */
    private final Segment[] segments;

    Segments(Segment[] segments, int slots) {
        this.segments = segments;
        this.arrays = new SpareArrays(slots);
    }

    /** Leaves the program's results at the start of the shared array. */
    public void run(double[] parameters, double[] shared) {
        int next = 0;
        while (next < segments.length) {
            next = segments[next].run(parameters, shared, next);
        }
    }
}
