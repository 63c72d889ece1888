package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.math.Cases;
import dev.phrasebook.model.Expr;
import java.util.List;
import org.junit.jupiter.api.Test;

class TidyTest {
    private final Expr<?> x = numeric("x");
    private final Expr<?> y = numeric("y");
    private final Expr<?> p = lt(numeric("x"), 0);
    private final Expr<?> q = lt(numeric("y"), 0);

    @Test
    void anExponentOfZeroOrOneDisappears() {
        assertThat(Tidy.power(x, Tidy.minusOne(integer(1)))).isEqualTo(Tidy.ONE);
        assertThat(Tidy.power(x, Tidy.minusOne(integer(2)))).isEqualTo(x);
        assertThat(Tidy.power(x, Tidy.minusOne(integer(3)))).isEqualTo(power(numeric("x"), 2));
    }

    @Test
    void aLogarithmThatIsKnownIsNotWritten() {
        assertThat(Tidy.ln(exp(numeric("x")))).isEqualTo(x);
        assertThat(Tidy.ln(Nums1.E)).isEqualTo(Tidy.ONE);
        assertThat(Tidy.ln(integer(1))).isEqualTo(Tidy.ZERO);
        assertThat(Tidy.ln(x)).isEqualTo(ln(numeric("x")));
    }

    /** An earlier such case must stay, since it keeps a later one from being chosen. */
    @Test
    void onlyTheLastCasesMergeIntoOtherwise() {
        assertThat(Tidy.cases(List.of(Tidy.branch(x, p), Tidy.branch(y, q), Tidy.otherwise(y))))
                .isEqualTo(Tidy.either(x, p, y));
        var needed = List.of(Tidy.branch(y, p), Tidy.branch(x, q), Tidy.otherwise(y));
        assertThat(Tidy.cases(needed)).isEqualTo(new Cases(needed).toExpr());
        assertThat(Tidy.either(x, p, x)).isEqualTo(x);
    }

    @Test
    void aConditionIsNotTestedAgainWithinItsOwnChoice() {
        assertThat(Tidy.either(x, p, Tidy.either(Tidy.ONE, p, y))).isEqualTo(Tidy.either(x, p, y));
        assertThat(Tidy.either(Tidy.either(x, p, Tidy.ONE), p, y)).isEqualTo(Tidy.either(x, p, y));
    }
}
