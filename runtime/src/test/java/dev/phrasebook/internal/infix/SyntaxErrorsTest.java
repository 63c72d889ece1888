package dev.phrasebook.internal.infix;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            INFIX      @ √x              @ 1 @ √ @ write sqrt(x)
            INFIX      @ [a]             @ 1 @ [ @ only round brackets group; a list is list1.list(a, b), and a set set1.set(a, b)
            SBML_INFIX @ [a]             @ 1 @ [ @ only round brackets group
            SBML_INFIX @ "a"             @ 1 @ " @ there are no strings
            SBML_INFIX @ ¬p              @ 1 @ ¬ @ ~~
            SBML_INFIX @ −x              @ 1 @ − @ ~~
            INFIX      @ a // b          @ 4 @ / @ there are no comments, and a whole division is quotient(a, b)
            INFIX      @ <!DOCTYPE math> @ 1 @ < @ XML is not infix, and needs no dialect named
            """)
    void aBadOperandGetsAHint(Dialect dialect, String text, int column, String found, String hint) {
        assertFails(dialect, text, column, "expected a number, a name or '(', but found '" + found + "'", hint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            INFIX      @ 1_000     @ 2 @ _ @ a number is written as 1000, 2.5 or 1e-3; write * for a product
            INFIX      @ 1e+x      @ 2 @ e @ a number is written as 1000, 2.5 or 1e-3; write * for a product
            INFIX      @ 1e-x      @ 2 @ e @ a number is written as 1000, 2.5 or 1e-3; write * for a product
            INFIX      @ a, b      @ 2 @ , @ a comma only separates the arguments of a function
            INFIX      @ p & q     @ 3 @ & @ write && for 'and'
            INFIX      @ p ? a : b @ 3 @ ? @ write piecewise(value, condition, otherwise) for a choice
            INFIX      @ a; b      @ 2 @ ; @ write one formula a line
            SBML_INFIX @ p => q    @ 3 @ = @ the = comes last in <= and >=, and an implication is implies(a, b)
            SBML_INFIX @ p and q   @ 3 @ a @ sbml-infix spells this operator &&
            """)
    void aBadOperatorGetsAHint(Dialect dialect, String text, int column, String found, String hint) {
        assertFails(
                dialect,
                text,
                column,
                "expected an operator or the end of the formula, but found '" + found + "'",
                hint);
    }

    private static void assertFails(Dialect dialect, String text, int column, String error, String hint) {
        assertThatThrownBy(() -> Phrasebook.builder().from(dialect).build().parse(text))
                .hasMessage("<string>:1:" + column + ": " + error + (hint.isEmpty() ? "" : "; " + hint));
    }
}
