package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Numbers;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class RuleTest {
    private static final Variable<Sort.Arithmetic> A = numeric("a");
    private static final Variable<Sort.Arithmetic> B = numeric("b");
    private static final Variable<Sort.Arithmetic> K = numeric("k");
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");

    @Test
    void aConditionMakesTheSearchTryOtherWays() {
        Rule numberFirst = Rule.of(Pattern.of(times(A, B), A, B), times(A, B))
                .when(match -> Numbers.toLong(match.get(A)).isPresent());

        assertThat(numberFirst.apply(times(X, 3))).isEqualTo(times(3, X));
        assertThat(numberFirst.apply(times(Y, X))).isEqualTo(times(Y, X));
    }

    @Test
    void aComputedReplacementKeepsTheSumsVariableAndCapturesNoOther() {
        Rule rule = Rule.of(Pattern.of(sin(A), A), match -> times(match.get(A), Y));
        Variable<Sort.Arithmetic> y1 = numeric("y1");

        assertThat(rule.apply(sum(sin(K), K, 1, 3))).isEqualTo(sum(times(K, Y), K, 1, 3));
        assertThat(rule.apply(sum(plus(Y, sin(X)), Y, 1, 3))).isEqualTo(sum(plus(y1, times(X, Y)), y1, 1, 3));
    }

    @Test
    void whatDoesNotChangeStaysTheSameObject() {
        Expr<Sort.Arithmetic> kept = cos(X).with(Mathmlattr.CLASS, string("c"));
        Expr<Sort.Arithmetic> formula = plus(kept, sin(kept));

        assertThat(Rule.of(Pattern.of(sin(A), A), tan(A))
                        .apply(formula)
                        .descendants()
                        .filter(kept::equals))
                .hasSize(2)
                .allSatisfy(one -> assertThat(one).isSameAs(kept));
        assertThat(Rule.of(Pattern.of(cos(A), A), cos(A)).apply(formula)).isSameAs(formula);
    }

    @Test
    void aSharedTermIsRewrittenOnce() {
        Expr<? extends Sort.Arithmetic> formula = sin(X);
        for (int i = 0; i < 200; i++) {
            formula = minus(formula, formula);
        }

        assertThat(RuleSet.of(Rule.of(Pattern.of(sin(A), A), A))
                        .rewrite(formula)
                        .replacements())
                .isOne();
    }

    @Test
    void aRenamingHeedsItsCondition() {
        Rule renaming = Rule.of(Pattern.of(X), Y);

        assertThat(renaming.apply(derivative(K, X))).isEqualTo(derivative(K, Y));
        assertThat(renaming.when(match -> false).apply(X)).isEqualTo(X);
    }

    @Test
    void rulesAreValues() {
        assertThat(Rule.of(Pattern.of(X), Y))
                .isEqualTo(Rule.of(Pattern.of(X), Y))
                .hasSameHashCodeAs(Rule.of(Pattern.of(X), Y))
                .isNotEqualTo(Rule.of(Pattern.of(X), K));
    }

    @Test
    void rulesDifferInPatternOrConditionOrKindOfReplacement() {
        Predicate<Match> always = match -> true;
        Rule rule = Rule.of(Pattern.of(X), Y);

        assertThat(rule.when(always)).isEqualTo(rule.when(always));
        assertThat(rule)
                .isNotIn(Rule.of(Pattern.of(K), Y), rule.when(always), Rule.of(Pattern.of(X), match -> Y), "x -> y");
    }

    @Test
    void aRuleShowsBothSides() {
        assertThat(Rule.of(Pattern.of(sin(A), A), A)).hasToString("transc1.sin($a) -> $a");
        assertThat(Rule.of(Pattern.of(X), match -> Y)).hasToString("$x -> (computed)");
    }

    @Test
    void everyConditionMustHold() {
        Rule rule = Rule.of(Pattern.of(sin(A), A), A)
                .when(match -> !match.get(A).equals(X))
                .when(match -> !match.get(A).equals(Y));

        assertThat(rule.apply(plus(sin(X), sin(Y), sin(K)))).isEqualTo(plus(sin(X), sin(Y), K));
    }

    @Test
    void onlyATemplateFromVariableToVariableRenamesTheVariableOfADerivative() {
        Expr<Sort.Arithmetic> formula = plus(X, derivative(K, X));

        assertThat(RuleSet.of(Rule.of(Pattern.of(X), Y)).rewrite(plus(X, sin(X))))
                .isEqualTo(new RuleSet.Result(plus(Y, sin(Y)), 2));
        assertThat(Rule.of(Pattern.of(X), sin(Y)).apply(formula)).isEqualTo(plus(sin(Y), derivative(K, X)));
        assertThat(Rule.of(Pattern.of(X), match -> Y).apply(formula)).isEqualTo(plus(Y, derivative(K, X)));
        assertThat(Rule.of(Pattern.of(A, A), Y).apply(formula)).isEqualTo(Y);
    }

    @Test
    void eachGroupOfOperandsIsReplacedWhereItsFirstStood() {
        Rule rule = Rule.of(Pattern.of(plus(sin(A), cos(A)), A), exp(A));

        assertThat(RuleSet.of(rule).rewrite(plus(cos(X), K, plus(sin(Y), cos(Y)), sin(X))))
                .isEqualTo(new RuleSet.Result(plus(exp(X), K, exp(Y)), 2));
    }

    @Test
    void aComputedReplacementKeepsAMatchByReturningIt() {
        Expr<Sort.Arithmetic> formula = sin(X).with(Mathmlattr.CLASS, string("c"));

        assertThat(RuleSet.of(Rule.of(Pattern.of(sin(A), Set.of("a")), Match::term))
                        .rewrite(formula))
                .isEqualTo(new RuleSet.Result(formula, 0));
        assertThatNullPointerException()
                .isThrownBy(() -> Rule.of(Pattern.of(sin(A), A), match -> null).apply(formula))
                .withMessage("the replacement is null; return match.term() to keep it");
    }
}
