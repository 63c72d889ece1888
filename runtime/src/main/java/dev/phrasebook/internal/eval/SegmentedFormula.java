package dev.phrasebook.internal.eval;

import java.util.List;

/** A compiled formula that is too long for one method, and so runs as {@link Segments}. */
final class SegmentedFormula extends GeneratedFormula {
    private final Segments segments;

    SegmentedFormula(List<String> parameters, Segments segments) {
        super(parameters);
        this.segments = segments;
    }

    @Override
    public double apply(double... arguments) {
        if (arguments.length != parameters().size()) {
            throw wrongCount(arguments);
        }
        double[] shared = segments.arrays.borrow();
        try {
            segments.run(arguments, shared);
            return shared[0];
        } finally {
            segments.arrays.giveBack(shared);
        }
    }
}
