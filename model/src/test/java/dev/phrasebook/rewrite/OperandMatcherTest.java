package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperandMatcherTest {
    private static final Variable<Sort.Unknown> A = any("a");
    private static final Variable<Sort.Unknown> B = any("b");
    private static final Variable<Sort.Unknown> X = any("x");
    private static final Variable<Sort.Unknown> Y = any("y");
    private static final Variable<Sort.Unknown> W = any("w");

    /** Lists what hole a takes in each match that is offered to a condition that rejects them all. */
    private static List<Expr<?>> choicesForA(Pattern<Sort.Arithmetic> pattern, Expr<?> formula) {
        List<Expr<?>> offered = new ArrayList<>();
        Rule rule = Rule.of(pattern, A).when(match -> !offered.add(match.get(A)));
        assertThat(RuleSet.of(rule).rewrite(formula).replacements()).isZero();
        return offered;
    }

    private static List<Expr<? extends Sort.Arithmetic>> variables(int count) {
        return IntStream.range(0, count)
                .<Expr<? extends Sort.Arithmetic>>mapToObj(i -> numeric("v" + i))
                .toList();
    }

    @Test
    void theFirstHoleTakesAsFewAsItCanAndTheLastTakesTheRest() {
        assertThat(Pattern.of(plus(A, B), A, B)
                        .match(plus(X, Y, W))
                        .orElseThrow()
                        .holes())
                .containsExactly(Map.entry("a", X), Map.entry("b", plus(Y, W)));
    }

    @Test
    void theLastHoleTakesFewerOnlyAfterARejection() {
        assertThat(choicesForA(Pattern.of(plus(1, A), A), plus(1, X, Y, W)))
                .containsExactly(plus(X, Y, W), plus(Y, W), plus(X, W), plus(X, Y), W, Y, X);
    }

    @Test
    void anInnerOperationMustBeMatchedWhole() {
        assertThat(choicesForA(Pattern.of(sin(plus(1, A)), A), sin(plus(1, X, Y))))
                .containsExactly(plus(X, Y));
        assertThat(choicesForA(Pattern.of(sin(plus(A, B)), A, B), sin(plus(X, Y, W))))
                .containsExactly(X, Y, W, plus(X, Y), plus(X, W), plus(Y, W));
        assertThat(Pattern.of(sin(plus(X, Y))).match(sin(plus(X, Y, W)))).isEmpty();
    }

    @Test
    void equalOperandsAreTriedOnce() {
        assertThat(choicesForA(Pattern.of(plus(sin(A), 1), A), plus(1, sin(X), sin(X), sin(Y))))
                .containsExactly(X, Y);
    }

    @Test
    void aHoleTakesAtLeastOneOperand() {
        assertThat(Pattern.of(plus(X, Y, A), A).match(plus(Y, X))).isEmpty();
    }

    @Test
    void conjunctionsAndDisjunctionsMatchInAnyOrderButNotEachOther() {
        assertThat(Pattern.of(and(X, Y)).match(and(Y, X))).isPresent();
        assertThat(Pattern.of(or(X, Y)).match(or(Y, X))).isPresent();
        assertThat(Pattern.of(and(X, Y)).match(or(X, Y))).isEmpty();
        assertThat(Pattern.of(minus(X, Y)).match(minus(Y, X))).isEmpty();
    }

    @Test
    void matchesAmongOperandsDoNotOverlap() {
        assertThat(Pattern.of(plus(sin(A), cos(A)), A).findAll(plus(sin(X), sin(Y), cos(Y), cos(X), cos(X))))
                .extracting(Match::term)
                .isEqualTo(List.of(plus(sin(X), cos(X)), plus(sin(Y), cos(Y))));
    }

    @Test
    void aRepeatedHoleTriesOnlyRepeatedOperands() {
        Expr<?> sum = plus(Arith1.plus(variables(40)), times(2, X), times(X, 2.0));

        assertThat(Pattern.of(plus(A, A), A).findAll(sum, 2_000))
                .extracting(Match::term)
                .isEqualTo(List.of(plus(times(2, X), times(X, 2.0))));
    }

    @Test
    void theShorterOperationIsSharedOutFirst() {
        List<Expr<? extends Sort.Arithmetic>> many = variables(40);
        Expr<Sort.Arithmetic> lastFive = Arith1.times(many.subList(35, 40));
        Pattern<?> pattern = Pattern.of(divide(times(A, B), plus(A, W)), A, B, W);

        assertThat(pattern.findAll(divide(Arith1.times(many), plus(lastFive, X)), 5_000))
                .extracting(match -> match.get("a"))
                .isEqualTo(List.of(lastFive));
    }

    @Test
    void aRepeatedHoleFailsQuicklyIfNoOperandIsRepeated() {
        assertThat(Pattern.of(plus(A, A), A).findAll(Arith1.plus(variables(40)), 500))
                .isEmpty();
    }

    @Test
    void aRepeatedHoleMayTakeSeveralOperandsEachTime() {
        assertThat(Pattern.of(sin(plus(A, A)), A)
                        .match(sin(plus(X, Y, Y, X)))
                        .orElseThrow()
                        .get("a"))
                .isEqualTo(plus(X, Y));
    }
}
