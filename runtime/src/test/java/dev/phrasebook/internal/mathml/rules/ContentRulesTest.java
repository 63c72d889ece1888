package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.MATHML2;
import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Short rules, and elements in the wrong place. {@code MathmlTester} explains the notation. */
class ContentRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <piecewise><piece>$a</piece><otherwise>$b $c</otherwise></piecewise> | piecewise(piece($a), otherwise($b, $c))
            """)
    void theWrongNumberOfChildrenConvertsAsGiven(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <cerror><csymbol cd='a' class='c'>e</csymbol>$x</cerror> | (a.e!($x)){mathmlattr.class -> "c"}
            """)
    void anErrorTakesTheAttributesOfItsSymbol(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <domainofapplication>$f</domainofapplication> | fns1.domainofapplication($f)
            <domainofapplication>$f $g</domainofapplication> | fns1.domainofapplication($f, $g)
            """)
    void mathml2HasDomainofapplicationAsAFunction(String markup, String object) {
        MATHML2.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<cerror/> | <cerror> must start with a <csymbol>
            ^<cerror>$x</cerror> | <cerror> must start with a <csymbol>
            <list>^<ci xmlns='urn:a'>x</ci></list> | <ci> is in the namespace 'urn:a'; expected a MathML element
            <list>^<sep/></list> | <sep> cannot stand here; expected an expression
            <list>^<declare>$x</declare></list> | <declare> must be a child of <math>, before the formulas that use it
            ^<domainofapplication>$D</domainofapplication> | <domainofapplication> has nothing to qualify here; it belongs after the operator of an <apply>
            """)
    void refusesAMisplacedElement(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<bvar/> | <bvar> has nothing to qualify here; it belongs after the operator of an <apply>
            <list>^<declare/></list> | <declare> must be a child of <math>, before the formulas that use it
            """)
    void aWrongPlaceIsReportedBeforeWrongContent(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<domainofapplication>f</domainofapplication> | <domainofapplication> cannot hold the text 'f'; put it in an element
            """)
    void aMalformedFunctionReportsItsContent(String markup, String message) {
        MATHML2.assertRefuses(markup, message);
    }
}
