package dev.phrasebook.internal.mathml.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementNamesTest {
    @ParameterizedTest
    @CsvSource({"aply, true", "bvars, true", "lowlimet, true", "lowlim, false", "cin, false", "plux, false"})
    void aNameResemblesStructureIfItIsLongEnoughAndOneEditAway(String name, boolean expected) {
        assertThat(ElementNames.resemblesStructure(name)).isEqualTo(expected);
    }
}
