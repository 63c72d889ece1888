package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.sts.Sts;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TermMatcherTest {
    private static final Variable<Sort.Unknown> A = any("?a");
    private static final Variable<Sort.Unknown> B = any("?b");
    private static final Variable<Sort.Unknown> F = any("f");
    private static final Variable<Sort.Unknown> J = any("j");
    private static final Variable<Sort.Unknown> K = any("k");
    private static final Variable<Sort.Unknown> X = any("x");
    private static final Variable<Sort.Unknown> Y = any("y");

    /** Makes a pattern whose holes are the variables that start with a question mark. */
    private static Pattern<?> pattern(Expr<?> formula) {
        Set<String> holes = VariableNames.in(formula);
        holes.removeIf(name -> !name.startsWith("?"));
        return Pattern.of(formula, holes);
    }

    static Stream<Arguments> matching() {
        return Stream.of(
                arguments(power(A, 10), power(X, 10.0), List.of(X)),
                arguments(power(PI, A), power(PI, X), List.of(X)),
                arguments(minus(A, A), minus(plus(X, 2), plus(2.0, X)), List.of(plus(X, 2))),
                arguments(minus(A, A), minus(sum(J, J, 1, 9), sum(K, K, 1, 9)), List.of(sum(J, J, 1, 9))),
                arguments(call(F, A, B), call(F, X, Y), List.of(X, Y)),
                arguments(call(A, B), sin(X), List.of(Transc1.SIN, X)),
                arguments(call(A, B), call(F.with(Sts.TYPE, R), X), List.of(F.with(Sts.TYPE, R), X)),
                arguments(call(A, X, B), root(X, 3), List.of(Arith1.ROOT, integer(3))),
                arguments(lambda(K, minus(K, A)), lambda(J, minus(J, X)), List.of(X)),
                arguments(sum(K, K, 1, A), sum(J, J, 1, 9), List.of(integer(9))),
                arguments(sum(A, K, 1, 9), sum(sin(J), J, 1, 9), List.of(sin(J))),
                arguments(sum(K, K, 1, J), sum(J, J, 1, J), List.of()),
                arguments(minus(sum(A, K, 1, 9), sum(A, K, 1, 9)), minus(sum(X, X, 1, 9), sum(Y, Y, 1, 9)), List.of(X)),
                arguments(derivative(A, X), derivative(sin(X), X), List.of(sin(X))),
                arguments(derivative(sin(A), A), derivative(sin(X), X), List.of(X)));
    }

    @ParameterizedTest
    @MethodSource("matching")
    void aMatchFillsTheHoles(Expr<?> pattern, Expr<?> term, List<Expr<?>> values) {
        assertThat(pattern(pattern).match(term).orElseThrow().holes().values()).containsExactlyElementsOf(values);
    }

    static Stream<Arguments> differing() {
        return Stream.of(
                arguments(integer(1), X),
                arguments(X, integer(1)),
                arguments(integer(1), integer(2)),
                arguments(rational(1, 2), divide(1, 2)),
                arguments(Nums1.rational(A, B), rational(1, 2)),
                arguments(X, Y),
                arguments(X, sin(X)),
                arguments(PI, E),
                arguments(sin(A), X),
                arguments(sin(A), cos(X)),
                arguments(minus(A, A), minus(X, Y)),
                // These differ only below the levels that a fingerprint covers.
                arguments(minus(A, A), minus(sin(sin(sin(sin(X)))), sin(sin(sin(sin(Y)))))),
                arguments(minus(A, A), minus(sin(sin(sin(sin(A)))), sin(sin(sin(sin(Y)))))),
                arguments(call(F, A), call(F, X, Y)),
                arguments(call(F, A), call(Y, X)),
                arguments(call(A, X, B), sqrt(X)),
                arguments(call(A, B), derivative(Y, X)),
                arguments(lt(A, B), lt(X, Y, K)),
                arguments(sum(K, K, 1, A), sum(K, J, 1, 9)),
                arguments(sum(X, K, 1, A), sum(X, X, 1, 9)),
                arguments(sum(A, K, 1, 9), sum(X, K, 2, 9)),
                arguments(sum(A, K, 1, 9), sum(X, K, 1, 8)),
                arguments(sum(A, K, 1, 9), sum(X, K, Z)),
                arguments(sum(sum(J, K, 1, 9), J, 1, 9), sum(sum(Y, Y, 1, 9), X, 1, 9)),
                arguments(minus(sum(A, K, 1, 9), A), minus(sum(X, X, 1, 9), X)),
                arguments(derivative(A, X), derivative(K, Y)),
                arguments(derivative(sin(A), A), derivative(sin(Y), X)));
    }

    @ParameterizedTest
    @MethodSource("differing")
    void anotherShapeDoesNotMatch(Expr<?> pattern, Expr<?> term) {
        assertThat(pattern(pattern).match(term)).isEmpty();
    }

    @Test
    void aFreeVariableMatchesNoneThatIsBoundAroundTheTerm() {
        Expr<?> formula = plus(sum(sin(X), X, 1, 9), derivative(sin(X), X), sum(sin(X), K, 1, 9));

        assertThat(pattern(sin(X)).findAll(formula)).hasSize(1);
    }

    @Test
    void aDerivativeByAFreeVariableMatchesWithinAnotherButNotUnderASumOverIt() {
        Pattern<?> byX = pattern(derivative(Y, X));

        assertThat(byX.findAll(derivative(sin(derivative(Y, X)), X))).hasSize(1);
        assertThat(byX.findAll(sum(derivative(Y, X), X, 1, 9))).isEmpty();
    }

    @Test
    void aRepeatedHoleMayHoldAVariableThatIsBoundAroundTheTerm() {
        assertThat(pattern(minus(A, A)).findAll(sum(minus(plus(K, 1), plus(1, K)), K, 1, 9)))
                .hasSize(1);
    }

    @Test
    void aHoleAloneDoesNotMatchABoundVariable() {
        assertThat(pattern(A).findAll(lambda(K, minus(K, X))))
                .extracting(Match::term)
                .isEqualTo(List.of(lambda(K, minus(K, X)), minus(K, X), X));
    }
}
