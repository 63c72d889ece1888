package dev.phrasebook.internal.lexical;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.Literals;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            0       | true  | true
            -12     | true  | true
            +007    | true  | true
            1.      | false | true
            -.5     | false | true
            1.5E+10 | false | true
            1e-3    | false | true
            ~~      | false | false
            -       | false | false
            .       | false | false
            --1     | false | false
            e3      | false | false
            1e      | false | false
            1e1.5   | false | false
            1.2.3   | false | false
            1d      | false | false
            ~1 ~    | false | false
            ١٢      | false | false
            """)
    void recognisesIntegersAndDecimalsInAsciiDigits(String text, boolean isInteger, boolean isDecimal) {
        assertThat(Numerals.isInteger(text)).isEqualTo(isInteger);
        assertThat(Numerals.isDecimal(text)).isEqualTo(isDecimal);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-0",
                "+7",
                "999999999999999999",
                "9223372036854775807",
                "9223372036854775808",
                "-9223372036854775808",
                "-9223372036854775809",
                "+000123456789012345678901234567890"
            })
    void readsAndWritesIntegersOnBothSidesOfTheRangeOfALong(String text) {
        BigInteger expected = new BigInteger(text);

        assertThat(Numerals.integer(text).value()).isEqualTo(expected);
        assertThat(Numerals.digits(Literals.integer(expected))).isEqualTo(expected.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1",
                "-0.0",
                ".5",
                "5.",
                "+2.5e0",
                "0.30000000000000004",
                "0.1000000000000000000000",
                "1e23",
                "1.7976931348623157E308",
                "4.9e-324",
                "5e-324",
                "1e-323",
                "9.9e-324",
                "0e99999999999999999999"
            })
    void aDecimalThatADoublePrintsAgainIsAFloat(String text) {
        assertThat(Numerals.decimal(text)).isEqualTo(Literals.real(Double.parseDouble(text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.10000000000000001      | 10000000000000001 | -17
            9007199254740993.0       | 90071992547409930 | -1
            -1.5e400                 | -15               | 399
            1E-400                   | 1                 | -400
            3e-324                   | 3                 | -324
            2.5e99999999999999999999 | 25                | 99999999999999999998
            """)
    void anyOtherDecimalKeepsEveryDigitInABigfloat(String text, BigInteger significand, BigInteger exponent) {
        assertThat(Numerals.decimal(text))
                .isEqualTo(Bigfloat1.bigfloat(
                        Literals.integer(significand), Literals.integer(10), Literals.integer(exponent)));
    }

    @Test
    void everyFiniteDoubleComesBackFromItsShortestDigitsAndFromItsBits() {
        new Random(1)
                .longs(500)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> {
                    assertThat(Numerals.decimal(Numerals.shortest(value))).isEqualTo(Literals.real(value));
                    assertThat(Numerals.hexDouble(Numerals.hex(value))).isEqualTo(Literals.real(value));
                });
    }

    @ParameterizedTest
    @CsvSource({"12, 12", "-12, -12", "xA, 10", "-xFF, -255", "x1ff, 511", "x10000000000000000, 18446744073709551616"})
    void readsOpenMathsDecimalAndHexadecimalIntegers(String text, BigInteger value) {
        assertThat(Numerals.openMathInteger(text)).isEqualTo(Literals.integer(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "-x", "xG", "x-1", "0x1F", "X1F", "FF", "1.0"})
    void otherTextIsNoOpenMathInteger(String text) {
        assertThat(Numerals.openMathInteger(text)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "INF, Infinity",
        "+INF, Infinity",
        "-INF, -Infinity",
        "NaN, NaN",
        "12, 12",
        "0.10000000000000001, 0.1",
        "0.00e-999, 0",
        "-0E5, -0.0"
    })
    void readsTheDoublesOfXmlSchemaToTheNearestValue(String text, double value) {
        assertThat(Numerals.schemaDouble(text)).isEqualTo(Literals.real(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Infinity", "inf", "-NaN", "1f", "0x1p3"})
    void javasOwnSpellingsAreNoSchemaDoubles(String text) {
        assertThat(Numerals.schemaDouble(text)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8e308", "-1e999", "2e-324", "-0.009E-400"})
    void aSchemaDoubleMayNotOverflowOrUnderflow(String text) {
        assertThat(faultOf(() -> Numerals.schemaDouble(text)))
                .isEqualTo("in: '" + text + "' is beyond the range of a double; write it with bigfloat1.bigfloat");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1.0, 3FF0000000000000",
        "-0.0, -0.0, 8000000000000000",
        "0.1, 0.1, 3FB999999999999A",
        "1e23, 1.0E23, 44B52D02C7E14AF6",
        "Infinity, INF, 7FF0000000000000",
        "-Infinity, -INF, FFF0000000000000",
        "NaN, NaN, 7FF8000000000000"
    })
    void writesADoubleAsDigitsAndAsBits(double value, String shortest, String bits) {
        assertThat(Numerals.shortest(value)).isEqualTo(shortest);
        assertThat(Numerals.hex(value)).isEqualTo(bits);
        assertThat(Numerals.hasPayload(value)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"7FF8000000000001", "FFF8000000000000"})
    void aNanKeepsItsPayloadAndItsSign(String bits) {
        double value = Numerals.hexDouble(bits).value();

        assertThat(Numerals.hasPayload(value)).isTrue();
        assertThat(Numerals.hex(value)).isEqualTo(bits);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3FF000000000000", "3FF00000000000000", "3FF000000000000G"})
    void theBitsOfADoubleAreExactlySixteenHexadecimalDigits(String bits) {
        assertThat(Numerals.hexDouble(bits)).isNull();
    }

    @Test
    void base64IsReadAcrossWhiteSpaceAndWrittenWithout() {
        BytesValue bytes = Literals.bytes(new byte[] {1, 2, 3, -1});

        assertThat(Numerals.base64(" AQID\n\t/w== ")).isEqualTo(bytes);
        assertThat(Numerals.base64(bytes)).isEqualTo("AQID/w==");
        assertThat(faultOf(() -> Numerals.base64(" AQ*D "))).isEqualTo("in: 'AQ*D' is not base 64");
    }
}
