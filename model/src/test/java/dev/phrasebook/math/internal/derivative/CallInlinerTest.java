package dev.phrasebook.math.internal.derivative;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.E;
import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.call;
import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.function;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.sec;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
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

    @Test
    void aCallThatGivesALambdaIsWrittenOutFirst() {
        Expr<?> inner = call(lambda(y, lambda(x, times(x, y))), PI);

        assertThat(inliner.writtenOut(Exprs.apply(inner, E))).isEqualTo(call(lambda(x, times(x, PI)), E));
    }

    @Test
    void aLambdaNeedsAnArgumentForEachVariable() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> inliner.writtenOut(call(lambda(y, y), x, x)))
                .withMessage("a lambda takes 1 argument, not 2");
    }

    @Test
    void aFunctionAndItsResultMayEachHaveExactlyAsManyNodesAsTheLimit() {
        // The function has 6 nodes, and sin(sin(sin(x))) has 7.
        Expr<?> function = lambda(y, sin(y));

        assertThat(new CallInliner(SymbolDefinitions.GENERATED, 6, 3).writtenOut(Exprs.apply(function, x)))
                .isEqualTo(sin(x));
        assertThat(new CallInliner(SymbolDefinitions.GENERATED, 7, 3).writtenOut(Exprs.apply(function, sin(sin(x)))))
                .isEqualTo(sin(sin(sin(x))));
        assertThatThrownBy(() -> new CallInliner(SymbolDefinitions.GENERATED, 6, 3)
                        .writtenOut(Exprs.apply(function, sin(sin(x)))))
                .hasMessage("the formula, with its calls written out, goes past the limit of 6 nodes");
    }
}
