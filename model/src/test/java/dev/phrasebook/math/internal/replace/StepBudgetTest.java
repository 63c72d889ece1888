package dev.phrasebook.math.internal.replace;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class StepBudgetTest {
    @Test
    void itAllowsExactlyItsLimitAndThenNamesTheWork() {
        StepBudget budget = new StepBudget(5);
        budget.spend(2);
        budget.spend(3);

        assertThatThrownBy(() -> budget.spend(1)).hasMessage("matching the pattern goes past the limit of 5 steps");
        budget.setWork("repeating");
        assertThatThrownBy(() -> budget.spend(1)).hasMessage("repeating goes past the limit of 5 steps");
    }
}
