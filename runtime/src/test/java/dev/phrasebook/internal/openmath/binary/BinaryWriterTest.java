package dev.phrasebook.internal.openmath.binary;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes are worked out from section 3.2 of the OpenMath standard. */
class BinaryWriterTest {
    private static String write(Expr<?> expr) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteSink sink = new ByteSink(out);
        new BinaryWriter(sink, Limits.STANDARD).write(new Formula(expr, Position.UNKNOWN));
        sink.flush();
        return HexFormat.of().withUpperCase().formatHex(out.toByteArray());
    }

    private static String object(String hex) {
        return "18" + hex.replace(" ", "") + "19";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            127             | 01 7F
            -128            | 01 80
            128             | 81 00000080
            -2147483648     | 81 80000000
            2147483648      | 02 0A 2B 32313437343833363438
            "é"             | 06 01 E9
            "α"             | 07 01 03B1
            $'😀'            | 05 04 F09F9880
            <u>a.b!(<u>a.c) | 09 01 75 16 08 01 01 61 62 08 01 01 61 63 17
            """)
    void writesEachValueInItsShortestForm(String formula, String hex) {
        assertThat(write(popcorn(formula))).isEqualTo(object(hex));
    }

    @Test
    void allLengthsOfATokenTakeFourBytesOnceOneIsAbove255() {
        assertThat(write(Exprs.symbol("a".repeat(255), "b"))).isEqualTo(object("08 FF 01" + "61".repeat(255) + "62"));
        assertThat(write(Exprs.symbol("a".repeat(256), "b")))
                .isEqualTo(object("88 00000100 00000001" + "61".repeat(256) + "62"));
    }

    @Test
    void anUnpairedSurrogateFitsInAStringButNotInAName() {
        assertThat(write(Literals.string("\uD835"))).isEqualTo(object("07 01 D835"));
        assertThat(faultOf(() -> write(Variables.any("\uD835"))))
                .isEqualTo("in: UTF-8 cannot hold the unpaired surrogate in '\uD835'; use json or popcorn");
    }
}
