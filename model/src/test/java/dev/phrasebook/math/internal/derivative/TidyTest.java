package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.exp;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.ln;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.power;
import static dev.phrasebook.math.Maths.real;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.piece1.Piece1;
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

    /** An earlier case with the value of "otherwise" must stay, since it keeps a later case from being chosen. */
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

    @Test
    void casesThatAreAllZeroAreZeroEvenWithNoOtherwise() {
        assertThat(Tidy.cases(List.of(Tidy.branch(integer(0), p), Tidy.branch(real(0.0), q))))
                .isEqualTo(Tidy.ZERO);
    }

    @Test
    void anInnerChoiceWithAFurtherConditionStays() {
        Expr<?> inner = new Cases(List.of(Tidy.branch(Tidy.ONE, p), Tidy.branch(y, q))).toExpr();

        assertThat(Tidy.either(x, p, inner))
                .isEqualTo(Piece1.piecewise(Piece1.piece(x, p.asTruth()), Piece1.otherwise(inner)));
    }
}
