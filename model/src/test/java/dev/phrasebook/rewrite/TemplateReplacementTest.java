package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import org.junit.jupiter.api.Test;

class TemplateReplacementTest {
    private static final Variable<Sort.Arithmetic> A = numeric("a");
    private static final Variable<Sort.Arithmetic> B = numeric("b");
    private static final Variable<Sort.Arithmetic> J = numeric("j");
    private static final Variable<Sort.Arithmetic> K = numeric("k");
    private static final Variable<Sort.Arithmetic> K1 = numeric("k1");
    private static final Variable<Sort.Arithmetic> K2 = numeric("k2");
    private static final Variable<Sort.Arithmetic> X = numeric("x");

    @Test
    void aPrivateVariableKeepsTheNameThatItHadInTheFormula() {
        Rule fromZero = Rule.of(Pattern.of(sum(A, K, 1, 9), A), sum(times(K, A), K, 0, 9));

        assertThat(fromZero.apply(sum(sin(J), J, 1, 9))).isEqualTo(sum(times(J, sin(J)), J, 0, 9));
    }

    @Test
    void aNewPrivateVariableIsNumberedOnlyIfItsNameIsTaken() {
        Rule toSum = Rule.of(Pattern.of(exp(A), A), sum(power(A, K), K, 0, 9));

        assertThat(toSum.apply(exp(X))).isEqualTo(sum(power(X, K), K, 0, 9));
        assertThat(toSum.apply(exp(K))).isEqualTo(sum(power(K, K1), K1, 0, 9));
        assertThat(toSum.apply(exp(plus(K, K1)))).isEqualTo(sum(power(plus(K, K1), K2), K2, 0, 9));
    }

    @Test
    void aPrivateVariableNeverLeavesItsScope() {
        Rule factorOut = Rule.of(Pattern.of(sum(times(A, B), K, 1, 9), A, B), times(A, sum(B, K, 1, 9)));
        Rule unwrap = Rule.of(Pattern.of(sum(A, K, 1, 9), A), times(9, A));

        assertThat(factorOut.apply(sum(times(J, X), J, 1, 9))).isEqualTo(times(X, sum(J, J, 1, 9)));
        assertThat(unwrap.apply(sum(X, J, 1, 9))).isEqualTo(times(9, X));
        assertThat(unwrap.apply(sum(J, J, 1, 9))).isEqualTo(sum(J, J, 1, 9));
    }

    @Test
    void aHoleThatTheReplacementBindsMustHaveMatchedAVariable() {
        Rule toDerivative = Rule.of(Pattern.of(divide(A, B), A, B), derivative(A, B));

        assertThat(toDerivative.apply(divide(sin(X), X))).isEqualTo(derivative(sin(X), X));
        assertThat(toDerivative.apply(divide(sin(X), 2))).isEqualTo(divide(sin(X), 2));
    }

    @Test
    void aHoleMayBeTheVariableOfASum() {
        Rule fromZero = Rule.of(Pattern.of(sum(A, B, 1, 9), A, B), sum(times(B, A), B, 0, 9));

        assertThat(fromZero.apply(sum(sin(J), J, 1, 9))).isEqualTo(sum(times(J, sin(J)), J, 0, 9));
    }

    @Test
    void aFreeVariableOfTheReplacementIsNotCapturedByASumAroundTheMatch() {
        Rule timesK = Rule.of(Pattern.of(sin(A), A), times(A, K));

        assertThat(timesK.apply(sum(sin(K), K, 1, 9))).isEqualTo(sum(times(K1, K), K1, 1, 9));
    }

    @Test
    void severalFreeVariablesAreEachKeptFromCapture() {
        Variable<Sort.Arithmetic> j1 = numeric("j1");
        Rule rule = Rule.of(Pattern.of(sin(A), A), times(A, J, K));

        Expr<?> result = rule.apply(sum(sum(sin(plus(J, K)), K, 1, 9), J, 1, 9));

        assertThat(result.equalsUpToRenaming(sum(sum(times(plus(j1, K1), J, K), K1, 1, 9), j1, 1, 9)))
                .as("%s", result)
                .isTrue();
    }
}
