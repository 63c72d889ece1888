package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatternTest {
    private static final Variable<Sort.Arithmetic> A = numeric("a");
    private static final Variable<Sort.Arithmetic> B = numeric("b");
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");
    private static final Variable<Sort.Arithmetic> Z = numeric("z");

    @Test
    void aMatchGivesWhatEachHoleStoodFor() {
        Match match = Pattern.of(divide(A, plus(B, 1)), A, B)
                .match(divide(sin(X), plus(1, Y)))
                .orElseThrow();

        Expr<Sort.Arithmetic> numerator = match.get(A);
        assertThat(numerator).isEqualTo(sin(X));
        assertThat(match.holes()).containsExactly(Map.entry("a", sin(X)), Map.entry("b", Y));
        assertThatThrownBy(() -> match.get("c")).hasMessage("the pattern has no hole c; it has [a, b]");
    }

    @Test
    void aHoleMustOccur() {
        assertThatThrownBy(() -> Pattern.of(sin(A), B)).hasMessageContaining("the hole b does not occur");
    }

    @Test
    void annotationsAreIgnoredAndAHoleKeepsThem() {
        Expr<?> annotated = X.with(Mathmlattr.CLASS, string("c"));
        Expr<?> term = Exprs.apply(Transc1.SIN.with(Mathmlattr.CLASS, string("d")), annotated);

        assertThat(Pattern.of(sin(X)).match(term)).isPresent();
        assertThat(Pattern.of(sin(A), A).match(term).orElseThrow().get("a")).isSameAs(annotated);
    }

    @Test
    void matchesComeOutsideInAndANestedSumIsOneSum() {
        Expr<?> formula = plus(sin(sin(X)), plus(Y, sin(Z)));

        assertThat(Pattern.of(sin(A), A).findAll(formula))
                .extracting(Match::term)
                .isEqualTo(List.of(sin(sin(X)), sin(X), sin(Z)));
        assertThat(Pattern.of(plus(A, B), A, B).findAll(formula)).hasSize(1);
    }

    @Test
    void aMatchOfSomeOperandsStartsAtTheFirstOfThem() {
        Match match = Pattern.of(plus(Z, Y)).match(plus(X, Y, X, Z)).orElseThrow();

        assertThat(match.term()).isEqualTo(plus(Y, Z));
        assertThat(match.start()).isSameAs(Y);
    }

    @Test
    void aSearchThatExplodesIsRefused() {
        List<Expr<Sort.Arithmetic>> factors = IntStream.range(0, 40)
                .<Expr<Sort.Arithmetic>>mapToObj(i -> numeric("v" + i))
                .toList();
        Expr<?> formula = divide(
                Arith1.times(factors),
                Arith1.plus(factors.stream().map(Maths::sin).toList()));

        assertThatThrownBy(() ->
                        Pattern.of(divide(times(A, B), plus(A, X)), A, B, X).findAll(formula, 50_000))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("matching the pattern goes past the limit of 50000 steps");
    }

    @Test
    void aDeepPatternMatchesOnAnOrdinaryStack() {
        Expr<? extends Sort.Arithmetic> pattern = A;
        Expr<? extends Sort.Arithmetic> term = X;
        for (int i = 0; i < 50_000; i++) {
            pattern = sin(pattern);
            term = sin(term);
        }

        assertThat(Pattern.of(pattern, A).match(term).orElseThrow().get(A)).isEqualTo(X);
    }

    @Test
    void patternsAreValues() {
        assertThat(Pattern.of(sin(A), A))
                .isEqualTo(Pattern.of(sin(A), Set.of("a")))
                .hasSameHashCodeAs(Pattern.of(sin(A), Set.of("a")))
                .isNotEqualTo(Pattern.of(sin(A)));
    }

    @Test
    void patternsWithOtherFormulasDiffer() {
        assertThat(Pattern.of(sin(A), A)).isNotIn(Pattern.of(cos(A), A), sin(A));
    }

    @Test
    void aPatternAndAMatchShowTheirHoles() {
        Pattern<?> pattern = Pattern.of(minus(A, B), B, A);

        assertThat(pattern).hasToString("arith1.minus($a, $b) with holes [b, a]");
        assertThat(pattern.match(minus(X, Y)).orElseThrow()).hasToString("arith1.minus($x, $y) with {b=$y, a=$x}");
    }

    @Test
    void theQuestionMarkOfAHoleMayBeLeftOut() {
        Match match = Pattern.of(sin(numeric("?a")), Set.of("?a")).match(sin(X)).orElseThrow();

        assertThat(List.of(match.get("a"), match.get("?a"))).containsExactly(X, X);
    }

    @Test
    void aMatchOfAllOperandsIsTheTermItself() {
        Expr<?> sum = plus(X, Y).with(Mathmlattr.CLASS, string("c"));
        Match match = Pattern.of(plus(Y, X)).match(sum).orElseThrow();

        assertThat(match.term()).isSameAs(sum);
        assertThat(match.start()).isSameAs(sum);
    }

    @Test
    void aSharedSumIsMatchedByItselfOnlyWhereItIsNotPartOfALongerOne() {
        Expr<Sort.Arithmetic> shared = plus(X, Y);

        assertThat(Pattern.of(plus(A, B), A, B).findAll(minus(plus(shared, Z), shared)))
                .extracting(Match::term)
                .isEqualTo(List.of(plus(shared, Z), shared));
    }

    @Test
    void aSearchWithNoOperandsToAssignCostsStepsToo() {
        assertThatThrownBy(() -> Pattern.of(sin(A), A).findAll(sin(X), 3))
                .hasMessage("matching the pattern goes past the limit of 3 steps");
    }
}
