package dev.phrasebook.internal.mathml.syntax;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Elements whose children do not fit them. {@code MathmlTester} explains the notation. */
class CompoundBuilderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply/> | <apply> is empty; it needs at least an operator
            ^<bind><forall/></bind> | <bind> needs a binder, any number of <bvar>, and a body
            <lambda>^<bvar/>$x</lambda> | <bvar> needs a variable
            <apply><diff/><bvar>$x^<degree>2</degree></bvar>$u</apply> | <degree> cannot hold the text '2'; put it in an element
            <apply><diff/>^<bvar>$x<degree>%1</degree><degree>%2</degree></bvar>$u</apply> | <bvar> holds one variable, and at most one <degree>
            """)
    void refusesAtTheElement(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<list>one<!-- -->two $x three</list> | <list> cannot hold the text 'onetwo'; put it in an element
            """)
    void quotesTheFirstStrayTextInFull(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
