package dev.phrasebook.internal.lexical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.model.Literals;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTextTest {
    @ParameterizedTest
    @CsvSource({
        "2, 2",
        "-0.0, -0",
        "0.000001, 0.000001",
        "1.5e-7, 1.5e-7",
        "1e15, 1000000000000000",
        "9007199254740992, 9007199254740992",
        "9007199254740994, 9.007199254740994e+15",
        "-1e21, -1e+21",
        "-Infinity, -INF",
        "NaN, NaN"
    })
    void aValuePastTheExactIntegersHasAnExponent(double value, String text) {
        assertThat(DecimalText.ofValue(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3.3333333333333331e-19",
                "-1.2345678901234567891e30",
                "7e-340",
                "0.12345678901234567890120",
                "0.00000012345678901234567891"
            })
    void aLongDecimalIsShownAsItWasTyped(String typed) {
        assertThat(DecimalText.ofLongDecimal((Bigfloat) Numerals.decimal(typed), DecimalText.FEW_ZEROS))
                .hasToString(typed);
    }

    @Test
    void aNumberInENotationKeepsItsOwnParts() {
        assertThat(DecimalText.ofLongDecimal(Literals.decimal(new BigDecimal("15e-4")), DecimalText.FEW_ZEROS))
                .isNull();
    }

    @Test
    void onlyAFloatIsWrittenOutWhateverZerosThatTakes() {
        assertThat(DecimalText.plain(Numerals.decimal("7e-340"), DecimalText.MANY_ZEROS))
                .isNull();
        assertThat(DecimalText.plain(Literals.real(7e-30), DecimalText.MANY_ZEROS))
                .isEqualTo("0." + "0".repeat(29) + "7");
    }
}
