package dev.phrasebook.internal.display;

import static dev.phrasebook.internal.display.Boxes.N;
import static dev.phrasebook.internal.display.Boxes.X;
import static dev.phrasebook.internal.display.Boxes.beside;
import static dev.phrasebook.internal.display.Boxes.stacked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.notation.Box;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LatexEncoderTest {
    private static String latex(Box box) {
        return Boxes.written(
                sink -> new LatexEncoder(sink, Boxes.showing(box), Limits.STANDARD).write(Boxes.ANY_FORMULA));
    }

    static Stream<Arguments> boxes() {
        return Stream.of(
                arguments(stacked(X, null, Box.operator("→")), "\\vec{x}"),
                arguments(stacked(X, null, N), "\\overset{n}{x}"),
                arguments(stacked(X, null, Box.row(N, N)), "\\overset{n n}{x}"),
                arguments(stacked(X, N, null), "\\underset{n}{x}"),
                arguments(stacked(X, N, Box.OVERLINE), "\\underset{n}{\\overline{x}}"),
                arguments(beside(beside(X, null, N), null, N), "{x^{n}}^{n}"),
                arguments(new Box.Fenced("⟨", X, "|"), "\\left\\langle x\\right|"),
                arguments(new Box.Fenced("<", X, ")"), "{< x )}"),
                arguments(new Box.Fenced("(", X, "/"), "{( x /}"));
    }

    @ParameterizedTest
    @MethodSource("boxes")
    void aBoxIsOneLineOfLatex(Box box, String latex) {
        assertThat(latex(box)).isEqualTo(latex + "\n");
    }

    /** The matrices of amsmath take at most ten columns. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            10 | MATRIX | \\begin{pmatrix}               | \\end{pmatrix}
            10 | NONE   | \\begin{matrix}                | \\end{matrix}
            11 | MATRIX | \\left(\\begin{array}{*{11}{c}} | \\end{array}\\right)
            11 | NONE   | \\begin{array}{*{11}{c}}       | \\end{array}
            """)
    void aWideTableIsAnArray(int columns, Box.Frame frame, String begin, String end) {
        Box table = new Box.Table(List.of(List.of(N), Collections.nCopies(columns, X)), frame);

        assertThat(latex(table)).isEqualTo(begin + " n \\\\ x" + " & x".repeat(columns - 1) + " " + end + "\n");
    }
}
