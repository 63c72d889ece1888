package dev.phrasebook.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Limit;
import dev.phrasebook.LimitException;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.model.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivativesTest {
    private static Expr<?> derivative(String infix, Limits limits) {
        return Derivatives.ofGiven(
                Phrasebook.standard().parse(infix),
                "x",
                new Settings.Builder().limits(limits).build());
    }

    /** The rows exceed a limit with the formula itself, with its derivative, and (the last two) with inlined calls. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y + y + y + y + y + y                 | NODES | 5  | limit of 5 nodes
            sin(sin(sin(sin(x))))                 | NODES | 12 | limit of 12 nodes
            lambda(u, u * u * u)(x + x + x + x)   | NODES | 18 | each call counts as all of its function
            lambda(f, x * f(f))(lambda(f, x * f(f))) | DEPTH | 50 | a function that is passed to itself never ends
            """)
    void eachLimitIsThatOfTheSettings(String infix, Limit limit, int value, String reason) {
        assertThatThrownBy(() -> derivative(infix, Limits.STANDARD.with(limit, value)))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit))
                .hasMessageContaining(reason);
    }

    @Test
    void aCallThatDoesNotFitIsTheLibrarysOwnException() {
        assertThatThrownBy(() -> derivative("lambda(u, u)(x, x)", Limits.STANDARD))
                .isExactlyInstanceOf(PhrasebookException.class)
                .hasMessageContaining("takes 1 argument, not 2");
    }
}
