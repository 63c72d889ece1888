package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            sum(k, k, set1.emptyset)                     # 0
            product(k, k, set1.emptyset)                 # 1
            sum(k, k, 1 / 2, 7 / 2)                      # 6
            sum(k, k, x / 2, x + 1.5)                    # 9
            sum(k, k, x, 1)                              # 0
            sum(k, k, 5, 1)                              # 0
            sum(1 / k, k, -0.5, 0)                       # INF
            sum(k > 0, k, 1, 1)                          # 1
            product(k, k, set1.set(x, 2, x, -1))         # -6
            product(k, k, set1.suchthat(interval1.integer_interval(1, 6), lambda(k, k % 2))) # 15
            """)
    void takesEachIntegerOrMemberOnce(String formula, String value) {
        assertThat(Formulas.shown(formula)).isEqualTo(value);
    }

    @Test
    void aConditionAloneIsNoRange() {
        Expr<?> formula = Phrasebook.standard()
                .read("<apply><sum/><bvar><ci>k</ci></bvar>"
                        + "<condition><apply><lt/><ci>k</ci><cn>3</cn></apply></condition><ci>k</ci></apply>");
        assertThatThrownBy(() -> Evaluator.standard().evaluate(formula, Map.of()))
                .hasMessage("no numeric meaning is known for arith1.sum over a condition with no range");
    }
}
