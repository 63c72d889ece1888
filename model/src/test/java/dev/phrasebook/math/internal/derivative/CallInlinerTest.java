package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallInlinerTest {
    private final Variable<Sort.Arithmetic> x = numeric("x");
    private final Variable<Sort.Arithmetic> y = numeric("y");

    private final CallInliner inliner = new CallInliner(SymbolDefinitions.GENERATED, 20, 3);

    @Test
    void writesOutOneLambdaOrDefinitionAndNothingElse() {
        assertThat(inliner.writtenOut(call(lambda(y, sin(y)), x))).isEqualTo(sin(x));
        assertThat(inliner.writtenOut(sec(x))).isEqualTo(divide(1, cos(x)));
        assertThat(inliner.writtenOut(call(function("f"), x))).isNull();
    }

    @Test
    void theNodesOfAllCallsCountTogether() {
        Expr<?> call = call(lambda(y, sin(y)), x);
        assertThat(inliner.writtenOut(call)).isNotNull();
        assertThatThrownBy(() -> {
                    for (int i = 0; i < 5; i++) {
                        inliner.writtenOut(call);
                    }
                })
                .isInstanceOf(Differentiation.TooLarge.class);
    }

    @Test
    void onlyLevelsWithinEachOtherCount() {
        assertThat(List.of(descend(3), descend(3))).containsExactly(3, 3);
        assertThatThrownBy(() -> descend(5)).isInstanceOf(Differentiation.TooDeep.class);
    }

    private int descend(int levels) {
        return levels == 0 ? 0 : inliner.oneLevelDown(() -> 1 + descend(levels - 1));
    }
}
