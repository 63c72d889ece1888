package dev.phrasebook.internal.infix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InfixParserTest {
    private static final Phrasebook INFIX = Phrasebook.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            −x – –y           # -x - -y
            ¬p ∧ q            # !p && q
            notable or order  # `notable` || `order`
            x₁ + y            # `x₁` + y
            lambda(pi, pi(1)) # lambda(`pi`, `pi`(1))
            """)
    void twoSpellingsGiveOneObject(String text, String plain) {
        assertThat(INFIX.parse(text)).isEqualTo(INFIX.parse(plain));
    }

    @Test
    void anOwnFunctionMayBeNamedLikeAnOperator() {
        assertThat(Phrasebook.builder().ownFunction("not").build().parse("not(p)"))
                .isEqualTo(Exprs.apply(Variables.any("not"), Variables.any("p")));
    }

    @Test
    void bracketsThatHoldMoreThanAFractionAreNoRationalNumber() {
        assertThat(Phrasebook.builder().from(Dialect.SBML_INFIX).build().parse("(1/2 + x)"))
                .isEqualTo(INFIX.parse("1 / 2 + x"));
    }

    @ParameterizedTest
    @CsvSource({"'forall()', 8", "'forall(x, )', 11", "'forall(1, p)', 9"})
    void aBinderNeedsVariablesAndThenOneFormula(String text, int column) {
        assertThatThrownBy(() -> INFIX.parse(text))
                .hasMessage("<string>:1:" + column
                        + ": forall takes variables and then one formula, as in forall(x, y, E)");
    }

    @Test
    void withoutBackquotesAHiddenVariableMustBeRenamed() {
        List<String> warnings = new ArrayList<>();

        Phrasebook.builder()
                .from(Dialect.SBML_INFIX)
                .onWarning(warning -> warnings.add(warning.toString()))
                .build()
                .parse("lambda(abs, abs(1))");

        assertThat(warnings)
                .containsExactly(
                        "<string>:1:13: this calls the built-in abs, and not the variable that is bound here; to call that, rename it");
    }

    @Test
    void anUnclosedBracketSaysHowFarItWasRead() {
        String error = "<string>:1:3: this bracket is never closed; expected ')', and read on to line 2";

        assertThatThrownBy(() -> INFIX.parse("k*(a\n+ b")).hasMessage(error);
        assertThatThrownBy(() -> INFIX.parse("k*(a\n+ b\n\n")).hasMessage(error);
    }
}
