package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.times;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TidySumTest {
    private final Variable<Sort.Arithmetic> x = numeric("x");
    private final Variable<Sort.Arithmetic> y = numeric("y");

    @Test
    void joinsLikeTermsAndStartsWithAPositiveOne() {
        assertThat(new TidySum().minus(y).plus(x).plus(integer(0)).plus(x).toExpr())
                .isEqualTo(minus(times(2, x), y));
        assertThat(new TidySum().plus(times(x, y)).minus(plus(times(y, x), 1)).toExpr())
                .isEqualTo(integer(-1));
        assertThat(new TidySum().plus(minus(x, y)).plus(minus(y, x)).toExpr()).isEqualTo(integer(0));
    }

    @Test
    void aLongSumStaysShallow() {
        TidySum sum = new TidySum();
        for (int i = 0; i < 1_000; i++) {
            sum.plus(numeric("a" + i)).minus(numeric("b" + i));
        }
        assertThat(sum.toExpr().depth()).isEqualTo(2);
        assertThat(sum.toExpr().freeVariables()).hasSize(2_000);
    }

    @Test
    void aLongSumSubtractsAllItsNegativeTermsAtOnce() {
        var terms = IntStream.range(0, 40).mapToObj(i -> numeric("a" + i)).toList();
        TidySum added = new TidySum();
        TidySum subtracted = new TidySum();
        terms.forEach(added::plus);
        terms.forEach(subtracted::minus);

        assertThat(added.toExpr()).isEqualTo(plus(terms));
        assertThat(subtracted.toExpr()).isEqualTo(minus(plus(terms)));
        assertThat(subtracted.plus(x).toExpr()).isEqualTo(minus(x, plus(terms)));
    }

    @Test
    void aNegatedSumIsOpened() {
        assertThat(new TidySum().plus(minus(plus(x, y))).plus(x).toExpr()).isEqualTo(minus(y));
    }

    @Test
    void aTermThatCancelledIsNotNegative() {
        assertThat(new TidySum().plus(x).plus(y).minus(y).hasNoNegativeTerm()).isTrue();
        assertThat(new TidySum().plus(x).minus(y).hasNoNegativeTerm()).isFalse();
    }

    @Test
    void aTermCancelsThroughEightLevelsButNotThroughAnyNumber() {
        List<UnaryOperator<Expr<? extends Sort.Arithmetic>>> levels = List.of(
                inner -> plus(inner, y), inner -> minus(inner, y), inner -> minus(y, inner), inner -> minus(inner));

        assertThat(levels).allSatisfy(level -> {
            List<Expr<? extends Sort.Arithmetic>> nested = Stream.<Expr<? extends Sort.Arithmetic>>iterate(x, level)
                    .limit(21)
                    .toList();

            assertThat(new TidySum().plus(nested.get(8)).minus(x).toExpr().freeVariables())
                    .doesNotContain("x");
            assertThat(new TidySum().plus(nested.get(20)).minus(x).toExpr().freeVariables())
                    .contains("x");
        });
    }
}
