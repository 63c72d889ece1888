package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.eval.CompiledJacobian.Entry;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SegmentedJacobianTest {
    /** Its two entries that can be nonzero are the second input and the first. */
    private static SegmentedJacobian jacobianOf(int rows, int columns, Entry first, Entry second) {
        return new SegmentedJacobian(
                List.of("x", "y"),
                Collections.nCopies(rows, "output"),
                Collections.nCopies(columns, "variable"),
                List.of(first, second),
                new Graphs().compiled("y", "x"));
    }

    @Test
    void theEntriesGoRowByRowAndAllElseIsCleared() {
        double[] matrix = {9, 9, 9, 9, 9, 9};
        jacobianOf(2, 3, new Entry(0, 2), new Entry(1, 0)).apply(new double[] {4, 5}, matrix);
        assertThat(matrix).containsExactly(0, 0, 5, 4, 0, 0);
    }

    @Test
    void theMatrixIsClearedOnlyAfterTheInputsAreRead() {
        double[] both = {4, 5};
        jacobianOf(1, 2, new Entry(0, 0), new Entry(0, 1)).apply(both, both);
        assertThat(both).containsExactly(5, 4);
    }

    /** This matrix has 2^32 entries, which is 0 as an int. */
    @Test
    void aMatrixThatFitsInNoArrayCanOnlyBeHadSparse() {
        SegmentedJacobian huge = jacobianOf(65_536, 65_536, new Entry(0, 0), new Entry(65_535, 65_535));
        double[] values = new double[2];
        huge.applySparse(new double[] {4, 5}, values);
        assertThat(values).containsExactly(5, 4);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> huge.apply(new double[2], new double[0]))
                .withMessageContaining("must have the length 4294967296");
    }
}
