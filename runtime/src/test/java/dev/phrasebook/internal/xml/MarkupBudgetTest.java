package dev.phrasebook.internal.xml;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import org.junit.jupiter.api.Test;

/** A limit of 1 allows 1004 elements: four for the node, and 1000 to spare. */
class MarkupBudgetTest {
    private static final int ALLOWED = 1_004;
    private static final StartTag TAG = Element.mathml("apply").at(3, 7);

    private static void enterWithChildren(MarkupBudget budget, int children) {
        budget.enter(TAG);
        for (int i = 0; i < children; i++) {
            budget.enter(TAG);
            budget.leave();
        }
    }

    @Test
    void refusesTheFirstElementThatIsTooDeep() {
        MarkupBudget budget = new MarkupBudget(Limits.STANDARD.with(Limit.DEPTH, 1));
        for (int i = 0; i < ALLOWED; i++) {
            budget.enter(TAG);
        }

        assertThat(faultOf(() -> budget.enter(TAG)))
                .isEqualTo("in:3:7: nesting goes past the depth limit of 1; raise it with --max-depth");
    }

    @Test
    void countsTheElementsOfEachFormulaSeparately() {
        MarkupBudget budget = new MarkupBudget(Limits.STANDARD.with(Limit.NODES, 1));
        enterWithChildren(budget, ALLOWED - 1);
        budget.leave();
        enterWithChildren(budget, ALLOWED - 1);

        assertThat(faultOf(() -> budget.enter(TAG)))
                .isEqualTo(
                        "in:3:7: the formula, with references expanded, goes past the limit of 1 nodes; raise it with --max-nodes");
    }
}
