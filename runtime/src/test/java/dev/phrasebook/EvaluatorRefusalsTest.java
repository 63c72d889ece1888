package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.eval.Evaluator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An evaluator fails early, with a short message that suggests raising a limit only if that can help. */
class EvaluatorRefusalsTest {
    private static double value(Evaluator.Builder builder, String infix) {
        return builder.build().evaluate(Phrasebook.standard().parse(infix), Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            sum(1 / k^2, k, 1, INF)      # an infinite sum
            product(k, k, -INF, 0)       # an infinite sum or product
            sum(k, k, 1, 10^400)          # past any limit
            """)
    void noLimitIsToBeRaisedInVain(String infix, String reason) {
        assertThatThrownBy(() -> value(Evaluator.builder(), infix))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining(reason)
                .hasMessageNotContaining("raise");
    }

    @Test
    void onlyTheFirstNamesAreListed() {
        String sum = IntStream.range(0, 5_000).mapToObj(i -> "x" + i).collect(Collectors.joining("+"));

        assertThatThrownBy(() -> value(Evaluator.builder(), sum)).hasMessageContaining("'x19' and 4980 more; ");
    }

    private static Evaluator.Builder doubling(int levels) {
        Evaluator.Builder builder =
                Evaluator.builder().function("f0", Phrasebook.standard().parse("lambda(x, x + 1.0)"));
        for (int i = 0; i < levels; i++) {
            builder.function("f" + (i + 1), Phrasebook.standard().parse("lambda(x, f%d(f%d(x)))".formatted(i, i)));
        }
        return builder;
    }

    /** The steps of 2^40 calls would fit no heap, so the refusal shows that they were only counted. */
    @Test
    void definitionsThatDoubleAreCountedBeforeTheyAreWrittenOut() {
        assertThatThrownBy(() -> value(doubling(40).limit(Limit.NODES, Integer.MAX_VALUE), "f40(0)"))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("each call counts as all of its function");
        assertThat(value(doubling(15), "f15(0)")).isEqualTo(1 << 15);
    }
}
