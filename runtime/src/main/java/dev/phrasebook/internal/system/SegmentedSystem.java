package dev.phrasebook.internal.system;

import dev.phrasebook.eval.CompiledSystem;
import dev.phrasebook.internal.eval.Segments;
import java.util.List;

/** A compiled system. The results are copied out last, so a failure leaves the caller's array unchanged. */
class SegmentedSystem implements CompiledSystem {
    private final List<String> inputs;
    private final List<String> outputs;
    final Segments segments;

    SegmentedSystem(List<String> inputs, List<String> outputs, Segments segments) {
        this.inputs = inputs;
        this.outputs = outputs;
        this.segments = segments;
    }

    @Override
    public void apply(double[] in, double[] out) {
        requireLengths(in, out, outputs.size(), "output");
        copyResults(in, out);
    }

    @Override
    public final List<String> inputs() {
        return inputs;
    }

    @Override
    public final List<String> outputs() {
        return outputs;
    }

    @Override
    public String toString() {
        return "CompiledSystem[" + inputs.size() + " inputs, " + outputs.size() + " outputs]";
    }

    final void copyResults(double[] in, double[] out) {
        double[] shared = segments.arrays.borrow();
        try {
            segments.run(in, shared);
            System.arraycopy(shared, 0, out, 0, out.length);
        } finally {
            segments.arrays.giveBack(shared);
        }
    }

    /** Throws if an array has the wrong length. {@code result} is what the message calls one element of the second. */
    final void requireLengths(double[] in, double[] out, long results, String result) {
        if (in.length != inputs.size()) {
            throw wrongLength("first", in, inputs.size(), "input");
        }
        if (out.length != results) {
            throw wrongLength("second", out, results, result);
        }
    }

    private static IllegalArgumentException wrongLength(String which, double[] array, long wanted, String each) {
        return new IllegalArgumentException("the " + which + " array must have the length " + wanted + ", one for each "
                + each + ", but has " + array.length);
    }
}
