package dev.phrasebook.math.internal.replace;

import static dev.phrasebook.math.Maths.call;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.function;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sum;
import static dev.phrasebook.math.Maths.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class LambdaCallTest {
    private static final Variable<Sort.Arithmetic> K = numeric("k");
    private static final Variable<Sort.Arithmetic> T = numeric("t");
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> X1 = numeric("x1");
    private static final Variable<Sort.Arithmetic> X2 = numeric("x2");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");
    private static final Lambda RATE_OF_BOTH = lambda(List.of(X, Y), derivative(times(X, Y), X));

    private static Expr<?> called(Lambda function, Expr<?>... arguments) {
        return LambdaCall.writtenOut(function, List.of(arguments));
    }

    private static Expr<?> derivativeAt(Expr<?> body, Bindable variable, Expr<?> point) {
        return call(Calculus1.diff(lambda(variable, body)), point);
    }

    @Test
    void argumentsReplaceParametersAllAtOnce() {
        assertThat(called(lambda(List.of(X, Y), minus(X, Y)), Y, X)).isEqualTo(minus(Y, X));
    }

    @Test
    void aParameterMayBeCalled() {
        var f = function("f");

        assertThat(called(lambda(f, call(f, X)), Transc1.SIN)).isEqualTo(sin(X));
    }

    @Test
    void anIndexHidesAParameterAndCapturesNoArgument() {
        assertThat(called(lambda(K, sum(K, K, 1, K)), T)).isEqualTo(sum(K, K, 1, T));
        assertThat(called(lambda(X, sum(times(K, X), K, 1, 3)), K))
                .isEqualTo(sum(times(numeric("k1"), K), numeric("k1"), 1, 3));
    }

    @Test
    void aDerivativeByAParameterBecomesOneByAnUnusedVariable() {
        assertThat(called(lambda(X, derivative(times(X, Y), X)), T)).isEqualTo(derivative(times(T, Y), T));
        assertThat(called(RATE_OF_BOTH, T, K)).isEqualTo(derivative(times(T, K), T));
    }

    @Test
    void anyOtherArgumentBecomesThePointOfTheDerivative() {
        Lambda rate = lambda(X, derivative(times(X, Y), X));

        assertThat(called(rate, integer(3))).isEqualTo(derivativeAt(times(X, Y), X, integer(3)));
        assertThat(called(rate, Y)).isEqualTo(derivativeAt(times(X, Y), X, Y));
        assertThat(called(RATE_OF_BOTH, T, sin(T))).isEqualTo(derivativeAt(times(X, sin(T)), X, T));
    }

    @Test
    void aDerivativeByAVariableThatIsNoParameterStays() {
        assertThat(called(lambda(List.of(X, Y), derivative(times(X, Y), T)), T, sin(T)))
                .isEqualTo(derivative(times(T, sin(T)), T));
    }

    @Test
    void aParameterOfADerivativeCapturesNothingInAnotherArgument() {
        assertThat(called(RATE_OF_BOTH, integer(3), X)).isEqualTo(derivativeAt(times(X1, X), X1, integer(3)));
        assertThat(called(RATE_OF_BOTH, X, X)).isEqualTo(derivativeAt(times(X1, X), X1, X));
        assertThat(called(RATE_OF_BOTH, integer(3), plus(X, X1)))
                .isEqualTo(derivativeAt(times(X2, plus(X, X1)), X2, integer(3)));
    }

    @Test
    void aParameterKeepsItsNameIfOnlyItsOwnArgumentHasIt() {
        assertThat(called(RATE_OF_BOTH, sin(X), T)).isEqualTo(derivativeAt(times(X, T), X, sin(X)));
    }

    @Test
    void aWrongNumberOfArgumentsIsRefusedWithBothCounts() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LambdaCall.requireArity("f takes", lambda(X, X), List.of()))
                .withMessage("f takes 1 argument, not 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LambdaCall.requireArity("f takes", RATE_OF_BOTH, List.of(X, X, X)))
                .withMessage("f takes 2 arguments, not 3");
    }
}
