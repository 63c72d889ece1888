package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource({"20, ''", "21, ' and 1 more'"})
    void aListShowsTwentyNames(int count, String rest) {
        assertThat(Refusals.firstOf(Collections.nCopies(count, "a"))).isEqualTo("a, ".repeat(19) + "a" + rest);
    }
}
