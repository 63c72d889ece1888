package dev.phrasebook.math.internal.replace;

import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RenamingTest {
    private static final Variable<Sort.Arithmetic> S = numeric("s");
    private static final Variable<Sort.Arithmetic> T = numeric("t");

    static Stream<Arguments> withSForT() {
        return Stream.of(
                arguments(plus(T, sin(T)), plus(S, sin(S)), 2),
                arguments(derivative(PI, T), derivative(PI, S), 1),
                arguments(derivative(sin(T), T), derivative(sin(S), S), 2),
                arguments(sum(T, T, 1, T), sum(T, T, 1, S), 1),
                arguments(PI.with(Mathmlattr.CLASS, T), PI.with(Mathmlattr.CLASS, S), 1),
                arguments(sin(S), sin(S), 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("withSForT")
    void itCountsTheFreeOccurrencesAsTheyAreWritten(Expr<?> formula, Expr<?> expected, long count) {
        Renaming renaming = new Renaming(formula, Map.of("t", "s"));

        assertThat(renaming.result()).isEqualTo(expected);
        assertThat(renaming.renamed()).isEqualTo(count);
    }
}
