package dev.phrasebook.internal.openmath.binary;

import static dev.phrasebook.internal.core.ReaderFixtures.contextWith;
import static dev.phrasebook.internal.core.ReaderFixtures.failingAfter;
import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.onlyFormula;
import static dev.phrasebook.internal.core.ReaderFixtures.outcomesOf;
import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes are worked out from section 3.2 of the OpenMath standard. 18 and 19 start and end an object. */
class BinaryReaderTest {
    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    private static BinaryReader reader(String hex, Limits limits) {
        return new BinaryReader(new ByteArrayInputStream(bytes(hex)), contextWith(limits));
    }

    private static Expr<?> read(String hex) {
        return onlyFormula(reader(hex, Limits.STANDARD));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01 F0                                           | -16
            81 FFFFFF00                                     | -256
            21 01 21 02 01 03                               | 16643
            21 FF 01 05                                     | -133
            A1 00000002 81 00000001                         | 4294967297
            22 01 2D 31 02 02 2B 3233                       | -123
            02 02 6B 6646                                   | 255
            02 02 AD 0100                                   | -256
            26 01 61 06 01 62                               | "ab"
            27 01 D83D 07 01 DE00                           | "😀"
            24 01 01 04 01 02                               | %AQI=%
            16 08 01 01 61 62 2C 01 01 65 61 0C 00 01 62 17 | a.b!(`e:ab`)
            05 03 EFBFBD                                    | $'\\ufffd'
            09 01 75 10 08 01 01 61 62 11                   | <u>a.b()
            10 05 01 66 06 01 73 45 00 46 00 11             | $f("s", $f, "s")
            """)
    void readsValuesWholeAndInPackets(String hex, String expected) {
        assertThat(read("18" + hex + "19")).isEqualTo(popcorn(expected));
    }

    @Test
    void aSharedObjectIsFoundByItsNumberEvenWithoutAnId() {
        assertThat(read("58 0200 10 45 01 00 66 1E 00 11 19")).isEqualTo(popcorn("$f($f)"));
    }

    @Test
    void openMath1DoesNotNumberAStringOf256Characters() {
        String formula = "18 10 05 01 66 86 00000100" + "61".repeat(256) + "06 01 62 46 00 11 19";

        assertThat(read(formula)).isEqualTo(popcorn("$f(\"" + "a".repeat(256) + "\", \"b\", \"b\")"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            18 21 01 01 FF 19             | 1 | a later packet of an integer must be as wide as the first, and not negative
            18 21 01 81 00000001 19       | 1 | a later packet of an integer must be as wide as the first, and not negative
            18 02 01 2A 31 19             | 1 | this big integer has a bad sign, base or digit
            18 02 02 2B 2D31 19           | 1 | this big integer has a bad sign, base or digit
            18 02 01 EB 31 19             | 1 | this big integer has a bad sign, base or digit
            18 26 01 61 04 01 62 19       | 4 | expected the next packet of a streamed value
            18 25 01 61 05 01 62 19       | 1 | 0x25 is not a tag that can stand here
            18 09 01 75 0A 19             | 4 | 0x0A is not a tag that can stand here
            18 05 01 FF 19                | 1 | the text '�' is not in UTF-8
            18 86 7FFFFFFF 61             | 7 | the input ends in the middle of an object
            18 19                         | 1 | an object holds exactly one expression
            18 1E 00 19                   | 1 | this refers to shared object 0, but only 0 are complete
            18 10 14 15 11 19             | 3 | these pairs or variables belong to no attribution or binding
            18 12 14 15 14 15 13 19       | 5 | these pairs or variables belong to no attribution or binding
            18 12 01 01 13 19             | 4 | an attribution needs its pairs and then one object
            18 12 14 15 13 19             | 4 | an attribution needs its pairs and then one object
            18 1A 1C 1D 01 01 01 01 1B 19 | 8 | a binding needs a binder, its variables and one body
            18 1A 01 01 1C 1D 1B 19       | 6 | a binding needs a binder, its variables and one body
            18 01 01 19 41                | 4 | 0x41 is not a tag that can stand here
            """)
    void damageIsReportedAtItsByte(String hex, int offset, String message) {
        assertThat(faultOf(() -> read(hex))).isEqualTo("in: byte " + offset + ": " + message);
    }

    @Test
    void whiteSpaceMayStandBetweenObjects() {
        assertThat(outcomesOf(reader("18 01 01 19 0D0A 18 01 02 19 0A", Limits.STANDARD)))
                .containsExactly(Literals.integer(1), Literals.integer(2));
    }

    /** A limit of 1 node allows 1004 tokens. The next is the 1004th integer, after two tags and 1003 integers. */
    @Test
    void tooManyTokensAreRefusedBeforeTheObjectEnds() {
        assertThat(faultOf(reader("18 10" + "0101".repeat(2_000), Limits.STANDARD.with(Limit.NODES, 1))::next))
                .isEqualTo("in: byte 2008: the formula, with references expanded, goes past the limit of 1 nodes;"
                        + " raise it with --max-nodes");
    }

    @Test
    void aFailedReadIsReportedAtItsByte() {
        BinaryReader reader = new BinaryReader(failingAfter(bytes("18 10")), contextWith(Limits.STANDARD));

        assertThat(faultOf(reader::next)).isEqualTo("in: byte 2: cannot be read: the disk is gone");
    }

    @ParameterizedTest
    @CsvSource({
        "18, true",
        "58 02, true",
        "'', false",
        "58, false",
        "58 00, false",
        "58 09, false",
        "58 2B, false",
        "3C, false"
    })
    void theLetterXStartsAnObjectOnlyBeforeAVersion(String hex, boolean recognized) {
        assertThat(BinaryReader.recognizes(bytes(hex))).isEqualTo(recognized);
    }
}
