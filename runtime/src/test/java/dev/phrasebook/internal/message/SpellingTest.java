package dev.phrasebook.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> NAMES = List.of("sinh", "sin", "min", "apply", "piecewise", "partialdiffdegree");

    @ParameterizedTest
    @CsvSource({
        "aplpy, apply",
        "APPLY, apply",
        "peicewize, piecewise",
        "partaildifdegre, partialdiffdegree",
        // As near to sinh, but it starts with sin.
        "sine, sin",
        // As near to sin, so the alphabet decides.
        "tin, min"
    })
    void suggestsTheNearestName(String typed, String meant) {
        assertThat(Spelling.nearest(typed, NAMES)).contains(meant);
    }

    @ParameterizedTest
    @CsvSource({"tan", "aply12", "partaildifdegr"})
    void suggestsNothingForTooManyTypos(String typed) {
        assertThat(Spelling.nearest(typed, NAMES)).isEmpty();
    }

    @Test
    void aSwapOfNeighboursIsOneTypo() {
        assertThat(Spelling.distance("bvar", "Bavr")).isEqualTo(1);
    }
}
