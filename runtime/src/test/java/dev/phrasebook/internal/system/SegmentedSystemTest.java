package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.LimitException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SegmentedSystemTest {
    private final SegmentedSystem system = new SegmentedSystem(
            List.of("x", "y"), List.of("swapped", "total"), new Graphs().compiled("y", "sum(k, k, 1, x)"));

    @Test
    void oneArrayMayHoldTheInputsAndThenTheOutputs() {
        double[] both = {4, 7};
        system.apply(both, both);
        assertThat(both).containsExactly(7, 10);
    }

    @Test
    void aFailureWritesNothingAndDoesNotSpoilTheNextCall() {
        double[] out = {-1, -1};
        assertThatThrownBy(() -> system.apply(new double[] {1e9, 7}, out)).isInstanceOf(LimitException.class);
        assertThat(out).containsExactly(-1, -1);
        system.apply(new double[] {3, 8}, out);
        assertThat(out).containsExactly(8, 6);
    }

    @Test
    void anArrayMayBeNeitherShorterNorLonger() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system.apply(new double[1], new double[2]))
                .withMessage("the first array must have the length 2, one for each input, but has 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system.apply(new double[2], new double[3]))
                .withMessage("the second array must have the length 2, one for each output, but has 3");
    }
}
