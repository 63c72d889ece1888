package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests {@link SerialWriter} and {@link SerialReader} against bytes worked out from the layout in {@link SerialForm}.
 */
class SerialFormTest {
    private static byte[] hex(String bytes) {
        return HexFormat.of().parseHex(bytes.replace(" ", ""));
    }

    static Stream<Arguments> samples() {
        Markup start = new Markup.Start("n", "a", List.of(new Markup.Attribute("m", "p", "b", "c")));
        return Stream.of(
                arguments(integer(-300), "01 01 02fed4"),
                arguments(real(2.5), "01 02 4004000000000000"),
                arguments(string("\177\200\u4e00"), "01 03 03 7f 8001 809c01"),
                arguments(Literals.bytes(new byte[0]), "01 04 00"),
                arguments(Exprs.symbol("d", "s"), "01 06 0164 0173"),
                arguments(Exprs.symbol("b", "d", "s"), "01 07 0162 0164 0173"),
                arguments(Exprs.reference("#r"), "01 08 022372"),
                arguments(
                        Foreign.of("e", List.of(start, new Markup.Text("t"), new Markup.End())),
                        "01 09 0165 03 0f 016e 0161 01 016d 0170 0162 0163 0e 0174 10"),
                arguments(Exprs.apply(any("f"), any("f"), any("x"), any("x")), "01 050166 0000 050178 0001 0a04"),
                arguments(Exprs.bind(any("f"), List.of(), any("x")), "01 050166 050178 0b02"),
                arguments(any("x").with(Exprs.symbol("d", "s"), any("f")), "01 0601640173 050166 050178 0c03"),
                arguments(Exprs.error(Exprs.symbol("d", "s"), List.of()), "01 0601640173 0d01"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void eachKindHasItsFixedLayout(Expr<?> expr, String bytes) {
        assertThat(SerialWriter.write(expr)).isEqualTo(hex(bytes));
        assertThat(SerialReader.read(hex(bytes))).isEqualTo(expr);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            02 050178,          version 2 needs a later Phrasebook
            01,                 it holds 0 objects
            01 050178 050179,   it holds 2 objects
            01 0e 0174,         markup outside foreign content
            01 09 00 01 050178, an object inside foreign content
            01 050178 0d01,     an error must start with a symbol
            """)
    void bytesThatAreNotOneObjectAreRefused(String bytes, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SerialReader.read(hex(bytes)))
                .withMessage(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01 04 02 00", "01 04 ffffffff07", "01 03 ffffffff07", "01 09 00 ffffffff07"})
    void aLengthBeyondTheInputIsRefusedBeforeAnythingIsAllocated(String bytes) {
        assertThatThrownBy(() -> SerialReader.read(hex(bytes))).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
