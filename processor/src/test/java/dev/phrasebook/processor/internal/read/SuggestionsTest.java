package dev.phrasebook.processor.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            sni,             sin cos,         sin
            SIN,             sin sinh,        sin
            sine,            line sin,        sin
            tin,             tan sin,         sin
            sxx,             sin,
            divxxe,          divide,          divide
            dixxxe,          divide,
            abcdefghijklxxx, abcdefghijklmno, abcdefghijklmno
            abcdefghijkxxxx, abcdefghijklmno,
            """)
    void oneEditInThreeCharactersIsATypoAndTiesGoToAPrefixThenTheAlphabet(
            String word, String candidates, @Nullable String expected) {
        assertThat(Suggestions.nearest(word, List.of(candidates.split(" ", -1))))
                .isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void theAdviceIsGivenOnlyIfNothingIsClose() {
        assertThat(Suggestions.didYouMean("sni", List.of("sin"), "remove it")).isEqualTo("; did you mean sin?");
        assertThat(Suggestions.didYouMean("exp", List.of("sin"), "remove it")).isEqualTo("; remove it");
    }
}
