package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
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
}
