package dev.phrasebook.math.internal.replace;

import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.setOf;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sum;
import static dev.phrasebook.math.Maths.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReplacerTest {
    private static final Variable<Sort.Arithmetic> J = numeric("j");
    private static final Variable<Sort.Arithmetic> J1 = numeric("j1");
    private static final Variable<Sort.Arithmetic> K = numeric("k");
    private static final Variable<Sort.Arithmetic> K1 = numeric("k1");
    private static final Variable<Sort.Arithmetic> K2 = numeric("k2");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");

    private static Expr<?> replaced(Expr<?> formula, UnaryOperator<Expr<?>> rule) {
        return new Replacer(formula) {
            @Override
            protected Expr<?> replace(Expr<?> term, Decomposition original, Part place) {
                return rule.apply(term);
            }
        }.result();
    }

    private static Expr<?> withY(Expr<?> formula, Expr<?> value) {
        return replaced(formula, term -> term.equals(Y) ? value : term);
    }

    static Stream<Arguments> withKForY() {
        return Stream.of(
                arguments("in the body", sum(times(K, Y), K, 1, 3), sum(times(K1, K), K1, 1, 3)),
                arguments("index not used", sum(Y, K, 1, 3), sum(K, K1, 1, 3)),
                arguments("only in an end", sum(K, K, 1, Y), sum(K, K, 1, K)),
                arguments("a free k in an end", sum(times(K, Y), K, 1, K), sum(times(K1, K), K1, 1, K)),
                arguments("another index", sum(times(J, Y), J, 1, 3), sum(times(J, K), J, 1, 3)),
                arguments("a sum beside it", plus(Y, sum(K, K, 1, 3)), plus(K, sum(K, K, 1, 3))),
                arguments("k1 is taken", sum(times(K, K1, Y), K, 1, 3), sum(times(K2, K1, K), K2, 1, 3)),
                arguments(
                        "through another sum",
                        sum(sum(times(K, Y), J, 1, K), K, 1, 3),
                        sum(sum(times(K1, K), J, 1, K1), K1, 1, 3)),
                arguments(
                        "both sums bind k",
                        sum(sum(times(K, Y), K, 1, K), K, 1, 3),
                        sum(sum(times(K1, K), K1, 1, K1), K1, 1, 3)),
                arguments(
                        "in the end of an inner sum over k",
                        sum(sum(K, K, K, Y), K, 1, 3),
                        sum(sum(K, K, K1, K), K1, 1, 3)),
                arguments("in a condition", sum(K, K, setOf(K, Z, lt(K, Y))), sum(K1, K1, setOf(K1, Z, lt(K1, K)))),
                arguments("a shared variable", derivative(times(K, Y), K), derivative(times(K, K), K)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("withKForY")
    void aPrivateVariableIsRenamedExactlyWhereItWouldCapture(String where, Expr<?> formula, Expr<?> expected) {
        assertThat(withY(formula, K)).isEqualTo(expected);
    }

    @Test
    void onlyTheVariablesThatClashAreRenamed() {
        Expr<?> formula = lambda(List.of(J, K), plus(J, K, Y));

        assertThat(withY(formula, K)).isEqualTo(lambda(List.of(J, K1), plus(J, K1, K)));
        assertThat(withY(formula, times(J, K))).isEqualTo(lambda(List.of(J1, K1), plus(J1, K1, times(J, K))));
    }

    @Test
    void aVariableThatTheReplacementBindsItselfCapturesNothing() {
        assertThat(withY(sum(times(K, Y), K, 1, 3), sum(K, K, 1, 2)))
                .isEqualTo(sum(times(K, sum(K, K, 1, 2)), K, 1, 3));
    }

    @Test
    void theSubclassSeesEachTermWithItsPartsReplacedAndRenamed() {
        List<Expr<?>> seen = new ArrayList<>();
        replaced(sum(times(K, Y), K, 1, 3), term -> {
            seen.add(term);
            return term.equals(Y) ? K : term;
        });

        assertThat(seen).containsExactly(integer(1), integer(3), K, Y, times(K1, K), sum(times(K1, K), K1, 1, 3));
    }

    @Test
    void aSharedTermIsReplacedAgainOnlyWhereItsOwnVariablesAreBoundDifferently() {
        var shared = sin(K);
        List<Expr<?>> seen = new ArrayList<>();
        replaced(
                plus(shared, sum(shared, J, 1, 2), sum(shared, K, 1, 2), sum(shared, K, 1, 3), derivative(shared, K)),
                term -> {
                    seen.add(term);
                    return term;
                });

        assertThat(seen)
                .filteredOn(shared::equals)
                .as("free, private and shared")
                .hasSize(3);
    }

    @Test
    void aFormulaWithNothingToReplaceIsReturnedItself() {
        Expr<?> formula = plus(sum(K, K, 1, 3), derivative(J, K));

        assertThat(withY(formula, K)).isSameAs(formula);
    }
}
