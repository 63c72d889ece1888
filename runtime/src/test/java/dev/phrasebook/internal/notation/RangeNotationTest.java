package dev.phrasebook.internal.notation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeNotationTest {
    private static final Map<String, String> QUALIFIERS = Map.of(
            "x", "<bvar><ci>x</ci></bvar>",
            "y", "<bvar><ci>y</ci></bvar>",
            "set", "<domainofapplication><ci>S</ci></domainofapplication>",
            "limits", "<lowlimit><ci>a</ci></lowlimit><uplimit><ci>b</ci></uplimit>",
            "condition", "<condition><ci>P</ci></condition>");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            sum | x limits           | \\sum_{x = a}^{b} f
            sum | x set              | \\sum_{x \\in S} f
            sum | x condition        | \\sum_{P} f
            sum | x set condition    | \\sum_{x \\in S, P} f
            sum | x limits condition | \\sum_{a \\leq x \\leq b, P} f
            sum | x y set            | \\sum_{\\left(x, y\\right) \\in S} f
            int | x limits           | \\int_{a}^{b} f \\, \\mathrm{d} x
            int | x set              | \\int_{S} f \\, \\mathrm{d} x
            int | x condition        | \\int_{P} f \\, \\mathrm{d} x
            int | x set condition    | \\int_{x \\in S, P} f \\, \\mathrm{d} x
            """)
    void aRangeShowsWhatItsQualifiersSay(String operator, String qualifiers, String latex) {
        String markup =
                Stream.of(qualifiers.split(" ", -1)).map(QUALIFIERS::get).collect(joining());

        assertThat(Rendering.ofMathml("<apply><" + operator + "/>" + markup + "<ci>f</ci></apply>"))
                .isEqualTo(latex);
    }
}
