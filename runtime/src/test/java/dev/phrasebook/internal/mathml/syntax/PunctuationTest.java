package dev.phrasebook.internal.mathml.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.xml.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PunctuationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mo    | .  | true
            mtext | 。 | true
            mo    | !  | false
            mi    | x  | false
            mn    | .  | false
            ci    | .  | false
            """)
    void isAMarkInAnElementThatCanHoldOne(String element, String text, boolean expected) {
        assertThat(Punctuation.isPunctuation(
                        ParsedFormula.of(Element.mathml(element).setText(text))))
                .isEqualTo(expected);
    }
}
