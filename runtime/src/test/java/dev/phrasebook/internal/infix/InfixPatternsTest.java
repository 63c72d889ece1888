package dev.phrasebook.internal.infix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Variables;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfixPatternsTest {
    private static InfixPatterns parser(String text) {
        InputContext context = new InputContext("rule", Limits.STANDARD, Remedies.METHODS, warning -> {});
        return new InfixPatterns(text, context, new InfixSyntax(InfixDialect.COMMON, List.of()));
    }

    @Test
    void aHoleMayBeAnOperandAFunctionOrABoundVariable() {
        assertThat(parser("forall(?x, ?f(?x) < ?a + b)").pattern().holes()).containsExactlyInAnyOrder("?x", "?f", "?a");
    }

    @Test
    void aRuleIsSplitAtItsArrow() {
        InfixPatterns.Sides sides = parser("?a - 1 ->\n  -?a").rule();

        assertThat(sides.pattern().formula()).isEqualTo(Maths.minus(Variables.any("?a"), 1));
        assertThat(sides.replacement()).isEqualTo(Maths.minus(Variables.any("?a")));
        assertThat(sides.replacementStart()).isEqualTo(new Position("rule", 2, 3, -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ?a + 0            | 7  | expected -> and a replacement, as in '?x + 0 -> ?x', but found the end of the input
            ?a -> ?a -> 1     | 10 | a rule has only one ->
            ?a + -> 1         | 6  | expected a number, a name or '(', but found '-'
            ? a -> 1          | 2  | expected the name of a hole after ?, as in ?x, but found ' '
            ?rate -> 1 + ?rat | 14 | the pattern has no hole ?rat; did you mean ?rate?
            ?a + ?b -> ?other | 12 | the pattern has no hole ?other; it has ?a, ?b
            a -> ?a           | 6  | the pattern has no hole ?a; it has none
            """)
    void aBadRuleIsReportedWhereItGoesWrong(String rule, int column, String message) {
        assertThatThrownBy(() -> Phrasebook.standard().rule(rule)).hasMessage("<rule>:1:" + column + ": " + message);
    }

    @Test
    void aPatternHasNoArrow() {
        assertThatThrownBy(() -> Phrasebook.standard().pattern("?a -> 1"))
                .hasMessage("<pattern>:1:4: a pattern has no ->; that is for a rule");
    }
}
