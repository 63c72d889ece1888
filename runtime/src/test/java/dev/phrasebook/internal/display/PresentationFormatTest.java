package dev.phrasebook.internal.display;

import static dev.phrasebook.internal.display.Boxes.N;
import static dev.phrasebook.internal.display.Boxes.X;
import static dev.phrasebook.internal.display.Boxes.beside;
import static dev.phrasebook.internal.display.Boxes.stacked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.model.Markup;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PresentationFormatTest {
    private static String mathml(Box box, Markup.Attribute... attributes) {
        return Boxes.written(sink -> new PresentationFormat(Boxes.showing(box))
                .writeWithin(
                        Boxes.ANY_FORMULA,
                        List.of(attributes),
                        new DocumentIds(),
                        new XmlOut(sink, /* pretty= */ false, Limits.STANDARD)));
    }

    static Stream<Arguments> boxes() {
        return Stream.of(
                arguments(stacked(X, null, Box.operator("^")), "<mover accent=\"true\"><mi>x</mi><mo>^</mo></mover>"),
                arguments(stacked(X, null, N), "<mover><mi>x</mi><mi>n</mi></mover>"),
                arguments(stacked(X, N, null), "<munder><mi>x</mi><mi>n</mi></munder>"),
                arguments(
                        stacked(X, N, Box.OVERLINE),
                        "<munderover accent=\"true\"><mi>x</mi><mi>n</mi><mo>¯</mo></munderover>"),
                arguments(beside(X, N, N), "<msubsup><mi>x</mi><mi>n</mi><mi>n</mi></msubsup>"),
                arguments(Box.text(" a b "), "<mtext>\u00A0a b\u00A0</mtext>"),
                arguments(
                        new Box.Table(List.of(List.of(X)), Box.Frame.NONE),
                        "<mtable><mtr><mtd><mi>x</mi></mtd></mtr></mtable>"));
    }

    @ParameterizedTest
    @MethodSource("boxes")
    void aBoxIsOneElement(Box box, String mathml) {
        assertThat(mathml(box)).isEqualTo(mathml);
    }

    static Stream<Arguments> contents() {
        Box fraction = new Box.Fraction(X, N);
        return Stream.of(
                arguments(Box.row(X, N), false),
                arguments(beside(X, Box.row(N, N), N), false),
                arguments(fraction, true),
                arguments(beside(X, fraction, null), true),
                arguments(beside(X, null, fraction), true),
                arguments(beside(Box.operator("∑"), N, null), true));
    }

    @ParameterizedTest
    @MethodSource("contents")
    void delimitersStretchOnlyAroundSomethingTall(Box inside, boolean stretch) {
        String mo = stretch ? "<mo>" : "<mo stretchy=\"false\">";

        assertThat(mathml(new Box.Fenced("(", inside, ")")))
                .isEqualTo("<mrow>" + mo + "(</mo>" + mathml(inside) + mo + ")</mo></mrow>");
    }

    @Test
    void attributesGoOnARowAroundTheFormula() {
        assertThat(mathml(X, new Markup.Attribute("", "", "id", "f1"))).isEqualTo("<mrow id=\"f1\"><mi>x</mi></mrow>");
    }
}
