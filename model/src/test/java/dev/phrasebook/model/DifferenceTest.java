package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.sts.Sts;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");

    private static Difference between(Expr<?> left, Expr<?> right) {
        return left.firstDifference(right).orElseThrow();
    }

    @Test
    void equalObjectsHaveNone() {
        assertThat(sin(X).firstDifference(sin(X))).isEmpty();
    }

    @Test
    void theFirstOfSeveralIsFoundAtItsInnermostPlace() {
        Difference difference = between(plus(1, sin(X), X), plus(1, sin(Y), Y));

        assertThat(difference.path()).containsExactly(2, 1);
        assertThat(difference.left()).isEqualTo(X);
        assertThat(difference.right()).isEqualTo(Y);
        assertThat(difference).hasToString("$x versus $y, at argument 1 of transc1.sin, in argument 2 of arith1.plus");
    }

    @Test
    void objectsOfDifferentKindOrLengthDifferAsAWhole() {
        assertThat(between(integer(1), real(1))).hasToString("1 versus 1.0");
        assertThat(between(plus(X), plus(X, Y)).path()).isEmpty();
    }

    @Test
    void everyKindOfPlaceHasAName() {
        assertThat(between(lambda(X, sin(X)), lambda(X, cos(X))))
                .hasToString("transc1.sin versus transc1.cos, at the operator, in the body of fns1.lambda");
        assertThat(between(lambda(X.with(Sts.TYPE, Z), X), lambda(X.with(Sts.TYPE, R), X)))
                .hasToString("setname1.Z versus setname1.R, at an annotation of $x, in variable 1 of fns1.lambda");
    }

    @Test
    void theTextStaysShortForDeepAndSharedObjects() {
        Expr<Sort.Arithmetic> left = X;
        Expr<Sort.Arithmetic> right = Y;
        for (int level = 0; level < 50_000; level++) {
            left = plus(left, left);
            right = plus(right, right);
        }

        assertThat(between(left, right).toString()).startsWith("$x versus $y").endsWith(", at depth 50000");
        assertThat(between(left, X).toString()).hasSizeLessThan(250).endsWith("... versus $x");
    }

    @Test
    void theTargetOfAnAttributionIsAPlace() {
        assertThat(between(X.with(Sts.TYPE, R), Y.with(Sts.TYPE, R))).hasToString("$x versus $y, at what is annotated");
    }

    @Test
    void compoundObjectsOfDifferentKindsDifferAsAWhole() {
        assertThat(between(lambda(X, X), Exprs.apply(Fns1.LAMBDA, X, X)))
                .hasToString("fns1.lambda[$x -> $x] versus fns1.lambda($x, $x)");
    }

    @Test
    void onlyTheFourInnermostPlacesAreNamed() {
        String four = "$x versus $y, at argument 1 of transc1.sin" + ", in argument 1 of transc1.cos".repeat(3);

        assertThat(between(cos(cos(cos(sin(X)))), cos(cos(cos(sin(Y)))))).hasToString(four);
        assertThat(between(tan(cos(cos(cos(sin(X))))), tan(cos(cos(cos(sin(Y)))))))
                .hasToString(four + ", at depth 5");
    }
}
