package dev.phrasebook.internal.mathml.syntax;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which annotations hold expressions. {@code MathmlTester} explains the notation. */
class SemanticsBuilderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <semantics>$x<annotation-xml cd='a' name='k' encoding='MathML-Content'><math>%1</math></annotation-xml></semantics> | $x{a.k -> 1}
            """)
    void aKeyedContentAnnotationMayBeWrappedInMath(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<semantics/> | <semantics> must start with the expression that it annotates
            ^<semantics><annotation>a</annotation></semantics> | <semantics> must start with the expression that it annotates
            <semantics>$x^$y</semantics> | <ci> cannot follow the first child of <semantics>; expected <annotation> or <annotation-xml>
            <semantics>$x^<sep/></semantics> | <sep> cannot follow the first child of <semantics>; expected <annotation> or <annotation-xml>
            <semantics><mi>x</mi><annotation-xml>$x</annotation-xml>^$y</semantics> | <ci> cannot follow the first child of <semantics>; expected <annotation> or <annotation-xml>
            <semantics><mi>x</mi>^<annotation-xml>$x $y</annotation-xml></semantics> | <annotation-xml> needs exactly one child, not 2
            <semantics><mi>x</mi><annotation-xml encoding='MathML-Content'>^<math/></annotation-xml></semantics> | <math> needs exactly one child, not 0
            """)
    void refusesAMalformedSemantics(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
