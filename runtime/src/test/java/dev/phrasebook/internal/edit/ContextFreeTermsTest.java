package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Phrasebook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextFreeTermsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            piecewise(f(x) / 1e-3, x < max(y, 2), pi) | true
            1 + sum(k, k, 1, n)                       | false
            diff(y, t)                                | false
            minmax1.max(S)                            | false
            set1.union(A, B)                          | false
            """)
    void arithmeticIsAndWhatBindsOrHoldsSetsIsNot(String formula, boolean isContextFree) {
        assertThat(ContextFreeTerms.includeAllOf(Phrasebook.standard().parse(formula)))
                .isEqualTo(isContextFree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <cn xmlns:c='urn:c' c:units='mV'>2</cn>             | true
            <cn xmlns:c='urn:c' c:units='mV' class='c'>2</cn>   | false
            <ci type='real'>x</ci>                              | false
            <cerror><csymbol cd='error'>unhandled_symbol</csymbol></cerror> | false
            <apply><max/><set><ci>x</ci></set></apply>          | false
            """)
    void unitsAloneAreAndOtherAnnotationsErrorsAndSetsOfOneAreNot(String markup, boolean isContextFree) {
        assertThat(ContextFreeTerms.includeAllOf(Phrasebook.standard().read(markup)))
                .isEqualTo(isContextFree);
    }
}
