package dev.phrasebook.math.internal;

import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScopeTest {
    private static final Variable<Sort.Arithmetic> K = numeric("k");
    private static final Decomposition SUM_OVER_K = Decomposition.of(sum(PI, K, 1, 3));
    private static final Decomposition DERIVATIVE_BY_K = Decomposition.of(derivative(PI, K));

    private static Scope within(Decomposition... constructs) {
        Scope scope = Scope.empty();
        Stream.of(constructs).forEach(scope::enter);
        return scope;
    }

    @Test
    void theIndexOfASumIsPrivate() {
        Scope scope = within(SUM_OVER_K);

        assertThat(scope.isEmpty()).isFalse();
        assertThat(scope.isPrivate("k")).isTrue();
        assertThat(scope.binds("k")).isTrue();
        assertThat(scope.binds("j")).isFalse();
        assertThat(scope.sharedNames()).isEmpty();
    }

    @Test
    void theVariableOfADerivativeIsShared() {
        Scope scope = within(DERIVATIVE_BY_K);

        assertThat(scope.isEmpty()).isFalse();
        assertThat(scope.isPrivate("k")).isFalse();
        assertThat(scope.binds("k")).isTrue();
        assertThat(scope.sharedNames()).containsExactly("k");
    }

    @Test
    void aDerivativeByAPrivateVariableSharesNothing() {
        Scope scope = within(SUM_OVER_K, DERIVATIVE_BY_K);

        assertThat(scope.sharedNames()).isEmpty();
        scope.leave(DERIVATIVE_BY_K);
        assertThat(scope.isPrivate("k")).isTrue();
        scope.leave(SUM_OVER_K);
        assertThat(scope.isEmpty()).isTrue();
    }

    @Test
    void aSumHidesASharedVariableUntilItIsLeft() {
        Scope scope = within(DERIVATIVE_BY_K, SUM_OVER_K);

        assertThat(scope.isPrivate("k")).isTrue();
        scope.leave(SUM_OVER_K);
        assertThat(scope.isPrivate("k")).isFalse();
        assertThat(scope.binds("k")).isTrue();
    }

    @Test
    void snapshotsAreEqualOnlyForTheSameNamesBoundInTheSameWay() {
        assertThat(within(SUM_OVER_K, SUM_OVER_K).snapshot())
                .isEqualTo(within(SUM_OVER_K).snapshot());
        assertThat(Stream.of(
                                within(),
                                within(SUM_OVER_K),
                                within(DERIVATIVE_BY_K),
                                within(Decomposition.of(sum(PI, numeric("j"), 1, 3))))
                        .map(Scope::snapshot))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSnapshotDoesNotFollowTheScope() {
        Scope scope = within(SUM_OVER_K);
        Object snapshot = scope.snapshot();
        scope.leave(SUM_OVER_K);

        assertThat(snapshot).isEqualTo(within(SUM_OVER_K).snapshot());
    }
}
