package dev.phrasebook.internal.core;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Limit;
import dev.phrasebook.model.Expr;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void aFormulaMayReachALimitButNotPassIt() {
        Expr<?> formula = popcorn("$f($g($x))");

        assertThat(Limits.STANDARD.with(Limit.DEPTH, 2).with(Limit.NODES, 5).check(formula))
                .isSameAs(formula);
        assertThat(faultOf(() -> Limits.STANDARD.with(Limit.DEPTH, 1).check(formula)))
                .isEqualTo("in: nesting goes past the depth limit of 1; raise it with --max-depth");
        assertThat(faultOf(() -> Limits.STANDARD.with(Limit.NODES, 4).check(formula)))
                .isEqualTo(
                        "in: the formula, with references expanded, goes past the limit of 4 nodes; raise it with --max-nodes");
    }

    @Test
    void aLimitMustBePositive() {
        assertThatThrownBy(() -> Limits.STANDARD.with(Limit.STEPS, 0))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("the limit STEPS must be at least 1, not 0");
    }

    @Test
    void theLimitsOnMarkupDoNotOverflow() {
        assertThat(Limits.NONE.markupDepth()).isEqualTo(Integer.MAX_VALUE);
        assertThat(Limits.NONE.markupSize()).isEqualTo(Integer.MAX_VALUE);
    }
}
