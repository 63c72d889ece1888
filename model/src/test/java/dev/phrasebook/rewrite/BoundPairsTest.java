package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BoundPairsTest {
    private final BoundPairs pairs = BoundPairs.NONE.with("k", "i", true).with("t", "t", false);

    @Test
    void theInnermostBindingOfEitherNameDecides() {
        assertThat(pairs.arePaired("k", "i")).isTrue();
        assertThat(pairs.with("j", "i", true).arePaired("k", "i")).isFalse();
        assertThat(pairs.bindsEither("i", "i")).isTrue();
        assertThat(pairs.bindsEither("i", "k")).isFalse();
    }

    @Test
    void onlyPrivateVariablesGetPlaceholders() {
        assertThat(pairs.withPlaceholders(plus(numeric("i"), numeric("t"))))
                .isEqualTo(plus(numeric(VariableNames.placeholder("k")), numeric("t")));
    }

    @Test
    void freeOrShadowedVariablesAreNotPaired() {
        assertThat(pairs.arePaired("x", "x")).isFalse();
        assertThat(pairs.with("k", "j", true).arePaired("k", "i")).isFalse();
    }
}
