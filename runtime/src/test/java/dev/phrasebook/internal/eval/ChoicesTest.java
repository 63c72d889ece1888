package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoicesTest {
    private final List<Double> computed = new ArrayList<>();

    private final Evaluator logging = Evaluator.builder()
            .function("seen", value -> {
                computed.add(value);
                return value;
            })
            .build();

    /** Each row is a truth table. It must hold for exact constants, which are folded, and for floats, which are not. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            and,        false, false, false, true
            nand,       true,  true,  true,  false
            or,         false, true,  true,  true
            nor,        true,  false, false, false
            xor,        false, true,  true,  false
            xnor,       true,  false, false, true
            implies,    true,  true,  false, true
            equivalent, true,  false, false, true
            """)
    void logicFollowsItsTruthTable(String operator, String neither, String second, String first, String both) {
        for (String suffix : List.of("", ".0")) {
            assertThat(Stream.of("0#, 0#", "0#, 2#", "2#, 0#", "2#, 3#"))
                    .map(operands -> Formulas.shown("logic1." + operator + "(" + operands.replace("#", suffix) + ")"))
                    .containsExactly(neither, second, first, both);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            seen(1) && seen(0) && seen(2)                             # 0 # 1 0
            seen(0) || seen(2) || seen(3)                             # 1 # 0 2
            logic1.nor(seen(4), seen(5))                              # 0 # 4
            seen(1) < seen(2) < seen(3)                               # 1 # 1 2 3
            piecewise(seen(5), seen(0), seen(6), seen(1), seen(7))    # 6 # 0 1 6
            piecewise(seen(5), seen(0), seen(7))                      # 7 # 0 7
            """)
    void computesEachNeededPartOnceAndNoOther(String formula, double value, String calls) {
        assertThat(logging.evaluate(Formulas.parse(formula), Map.of())).isEqualTo(value);
        assertThat(computed).map(Evaluator::format).containsExactly(calls.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            piecewise(1 / 3, 1 < 2, x)                 # 1/3
            piecewise(x, 2 < 1, 1 / 3, 1 < 2, x)       # 1/3
            piecewise(x, 2 < 1, 1 / 3)                 # 1/3
            piecewise(1 / 3, true, 1, x > 0)           # 1/3
            1 < 2 < 3                                  # 1
            1 < 3 < 2                                  # 0
            true && 2 > 3                              # 0
            """)
    void aCaseThatIsKnownToBeChosenStaysExact(String formula, String fraction) {
        assertThat(Formulas.exact(formula)).isEqualTo(BigFraction.parse(fraction));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            piecewise(1, x > 0, 2, true)           # 1
            piecewise(1, false, 2, x < 0, 3)       # 3
            piecewise(x + 1, true, 2)              # 4
            piecewise(1, false)                    # NaN
            piecewise(x < 0, x > 0)                # false
            piecewise(true, true, 5)               # 1
            piecewise(x, x < 0, x > 0)             # 1
            """)
    void theFirstCaseThatHoldsCountsAndIsATruthValueOnlyIfAllAre(String formula, String value) {
        assertThat(Formulas.shown(formula)).isEqualTo(value);
    }

    @Test
    void aDefinitionWithNoCasesIsNaN() {
        assertThat(Formulas.value(Evaluator.standard(), Exprs.apply(Piece1.PIECEWISE)))
                .isNaN();
    }
}
