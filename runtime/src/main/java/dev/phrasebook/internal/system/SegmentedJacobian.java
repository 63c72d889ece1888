package dev.phrasebook.internal.system;

import dev.phrasebook.eval.CompiledJacobian;
import dev.phrasebook.internal.eval.Segments;
import java.util.Arrays;
import java.util.List;

/** A compiled Jacobian. Its code computes only the entries that can be nonzero. */
final class SegmentedJacobian extends SegmentedSystem implements CompiledJacobian {
    private final List<String> variables;
    private final List<Entry> nonzeros;

    /**
     * The index in the full matrix of each nonzero entry. These overflow only if the matrix is too large for any array,
     * and then {@link #apply} throws.
     */
    private final int[] places;

    SegmentedJacobian(
            List<String> inputs,
            List<String> outputs,
            List<String> variables,
            List<Entry> nonzeros,
            Segments segments) {
        super(inputs, outputs, segments);
        this.variables = variables;
        this.nonzeros = List.copyOf(nonzeros);
        this.places = nonzeros.stream()
                .mapToInt(entry -> entry.row() * variables.size() + entry.column())
                .toArray();
    }

    @Override
    public void apply(double[] in, double[] matrix) {
        requireLengths(in, matrix, (long) outputs().size() * variables.size(), "entry of the matrix");
        double[] shared = segments.arrays.borrow();
        try {
            segments.run(in, shared);
            Arrays.fill(matrix, 0);
            for (int i = 0; i < places.length; i++) {
                matrix[places[i]] = shared[i];
            }
        } finally {
            segments.arrays.giveBack(shared);
        }
    }

    @Override
    public void applySparse(double[] in, double[] values) {
        requireLengths(in, values, places.length, "entry that can be nonzero");
        copyResults(in, values);
    }

    @Override
    public List<String> variables() {
        return variables;
    }

    @Override
    public List<Entry> nonzeros() {
        return nonzeros;
    }

    @Override
    public String toString() {
        return "CompiledJacobian[" + outputs().size() + " by " + variables.size() + ", " + places.length + " nonzero]";
    }
}
