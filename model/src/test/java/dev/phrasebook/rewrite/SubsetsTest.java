package dev.phrasebook.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class SubsetsTest {
    private static List<String> subsets(long members, int largest) {
        List<String> all = new ArrayList<>();
        new Subsets(BitSet.valueOf(new long[] {members}), largest).forEachRemaining(one -> all.add(one.toString()));
        return all;
    }

    @Test
    void theSmallestComeFirst() {
        assertThat(subsets(0b10110, 3)).containsExactly("{1}", "{2}", "{4}", "{1, 2}", "{1, 4}", "{2, 4}", "{1, 2, 4}");
    }

    @Test
    void noneIsLargerThanAskedFor() {
        assertThat(subsets(0b11111, 2)).hasSize(5 + 10);
        assertThat(subsets(0b11, 0)).isEmpty();
        assertThat(subsets(0, 4)).isEmpty();
    }

    @Test
    void thereIsNothingAfterTheLast() {
        assertThatThrownBy(new Subsets(new BitSet(), 1)::next).isInstanceOf(NoSuchElementException.class);
    }
}
