package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Limit;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variables;
import java.util.List;
import org.junit.jupiter.api.Test;

class NodeCountTest {
    private static final Expr<?> F = Variables.any("f");
    private static final Limits TEN_NODES = Limits.STANDARD.with(Limit.NODES, 10);
    private static final List<Argument> A_NUMBER = List.of(Operand.constant(1));

    private int inlined;

    private Operand callOfThreeNodes(NodeCount count, List<Argument> arguments) {
        return count.ofCall(F, arguments, () -> {
            inlined++;
            count.add(3);
            return Operand.constant(7);
        });
    }

    private static void assertIsFull(NodeCount count) {
        assertThatThrownBy(() -> count.add(1))
                .isInstanceOf(Fault.class)
                .hasMessage("the formula, with references expanded, goes past the limit of 10 nodes;"
                        + " each call counts as all of its function");
    }

    @Test
    void theLimitItselfIsAllowed() {
        NodeCount count = NodeCount.firstAttempt(F, TEN_NODES);
        count.add(10);
        assertIsFull(count);
    }

    @Test
    void aFirstAttemptEndsOnceCallsHaveAddedFiftyThousandNodes() {
        NodeCount count = NodeCount.firstAttempt(F, Limits.STANDARD);
        count.add(F.size() + 50_000);
        assertThatThrownBy(() -> count.add(1)).isInstanceOf(NodeCount.DryRunNeeded.class);
    }

    @Test
    void aDryRunInlinesADefinitionOnceButCountsEachCall() {
        NodeCount count = NodeCount.dryRun(TEN_NODES);
        count.add(1);
        assertThat(callOfThreeNodes(count, A_NUMBER)).isEqualTo(Operand.constant(7));
        assertThat(callOfThreeNodes(count, A_NUMBER)).isEqualTo(Operand.NAN);
        callOfThreeNodes(count, A_NUMBER);
        assertThat(inlined).isEqualTo(1);
        assertIsFull(count);
    }

    @Test
    void aDryRunInlinesEveryCallThatIsPassedAFunction() {
        NodeCount count = NodeCount.dryRun(TEN_NODES);
        callOfThreeNodes(count, A_NUMBER);
        callOfThreeNodes(count, List.of(Operand.constant(1), new Closure(Transc1.SIN, Scope.EMPTY)));
        assertThat(inlined).isEqualTo(2);
    }

    @Test
    void afterTheDryRunEveryCallIsInlinedHoweverMuchTheFormulaGrows() {
        NodeCount count = NodeCount.afterDryRun(Limits.STANDARD);
        count.add(1_000_000);
        callOfThreeNodes(count, A_NUMBER);
        assertThat(callOfThreeNodes(count, A_NUMBER)).isEqualTo(Operand.constant(7));
        assertThat(inlined).isEqualTo(2);
    }
}
