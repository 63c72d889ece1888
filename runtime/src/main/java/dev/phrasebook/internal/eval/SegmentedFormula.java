package dev.phrasebook.internal.eval;

import java.util.List;

/** A program that is too long for one method. Its segments share the registers in an array, and never call each other. */
final class SegmentedFormula extends GeneratedFormula {
    /** A run of steps, in a hidden class of its own. */
    abstract static class Segment {
        /** Goes on from a step until it leaves the segment, and gives the step that comes next. */
        abstract int run(double[] parameters, double[] registers, int from);
    }

    /** For each step, the segment that has it. */
    private final Segment[] segments;

    private final SpareArrays registers;
    private final Operand result;

    SegmentedFormula(List<String> parameters, Program program, Segment[] segments) {
        super(parameters);
        this.segments = segments;
        this.registers = new SpareArrays(program.registers());
        this.result = program.result();
    }

    @Override
    public double apply(double... arguments) {
        if (arguments.length != parameters().size()) {
            throw wrongCount(arguments);
        }
        double[] values = registers.borrow();
        try {
            int next = 0;
            while (next < segments.length) {
                next = segments[next].run(arguments, values, next);
            }
            return result.read(arguments, values);
        } finally {
            registers.giveBack(values);
        }
    }
}
