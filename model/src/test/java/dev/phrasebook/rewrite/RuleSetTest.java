package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class RuleSetTest {
    private static final Variable<Sort.Arithmetic> A = numeric("a");
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Rule SIN_TO_COS = Rule.of(Pattern.of(sin(A), A), cos(A));
    private static final Rule COS_TO_TAN = Rule.of(Pattern.of(cos(A), A), tan(A));

    @Test
    void eachRuleSeesWhatThoseBeforeItMade() {
        assertThat(RuleSet.of(SIN_TO_COS, COS_TO_TAN).rewrite(sin(X))).isEqualTo(new RuleSet.Result(tan(X), 2));
        assertThat(RuleSet.of(COS_TO_TAN, SIN_TO_COS).rewrite(sin(X))).isEqualTo(new RuleSet.Result(cos(X), 1));
        assertThat(RuleSet.of(COS_TO_TAN, SIN_TO_COS).repeated().apply(sin(X))).isEqualTo(tan(X));
    }

    @Test
    void aRoundThatEndsWhereItBeganChangesNothing() {
        RuleSet thereAndBack = RuleSet.of(SIN_TO_COS, Rule.of(Pattern.of(cos(A), A), sin(A)));

        assertThat(thereAndBack.repeated().rewrite(sin(X))).isEqualTo(new RuleSet.Result(sin(X), 0));
    }

    @Test
    void growthWithoutEndMeetsTheLimit() {
        RuleSet doubling = RuleSet.of(Rule.of(Pattern.of(sin(A), A), sin(plus(A, A))));

        assertThatThrownBy(() -> doubling.repeated().withMaxSteps(100_000).apply(sin(X)))
                .hasMessage("repeating the rules, which may never settle, goes past the limit of 100000 steps");
    }

    @Test
    void ruleSetsAreValues() {
        RuleSet set = RuleSet.of(SIN_TO_COS);

        assertThat(set)
                .isEqualTo(RuleSet.of(List.of(SIN_TO_COS)).withMaxSteps(10_000_000))
                .hasSameHashCodeAs(RuleSet.of(SIN_TO_COS))
                .isNotIn(RuleSet.of(COS_TO_TAN), set.repeated(), set.withMaxSteps(1), SIN_TO_COS);
    }

    @Test
    void aRuleSetShowsItsRulesAndWhetherTheyRepeat() {
        assertThat(RuleSet.of(SIN_TO_COS)).hasToString("[transc1.sin($a) -> transc1.cos($a)]");
        assertThat(RuleSet.of().repeated()).hasToString("[] repeated");
    }

    @Test
    void replacementsAddUpOverRounds() {
        assertThat(RuleSet.of(COS_TO_TAN, SIN_TO_COS).repeated().rewrite(sin(cos(X))))
                .isEqualTo(new RuleSet.Result(tan(tan(X)), 3));
    }

    @Test
    void aFurtherRoundCostsTenStepsForEachNodeAndTwentyMore() {
        // A renaming needs no search of the formula, so the one further round over three nodes is the whole cost.
        RuleSet renaming = RuleSet.of(Rule.of(Pattern.of(X), A)).repeated();

        assertThat(renaming.withMaxSteps(230).apply(sin(X))).isEqualTo(sin(A));
        assertThatThrownBy(() -> renaming.withMaxSteps(229).apply(sin(X)))
                .hasMessage("repeating the rules, which may never settle, goes past the limit of 229 steps");
    }
}
