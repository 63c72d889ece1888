package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.MATHML2;
import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bindings, containers and intervals. {@code MathmlTester} explains the notation. */
class ApplicationRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <bind><forall/><bvar>$x</bvar>$P $Q</bind> | forall[$x -> <own>binders.bodies($P, $Q)]
            <bind>$B<bvar>$x</bvar><interval>$a $b</interval>$u</bind> | $B(interval1.interval($a, $b), lambda[$x -> $u])
            <bind><diff/><bvar>$x<degree>%2</degree></bvar>$u</bind> | nthdiff(2, lambda[$x -> $u])($x)
            """)
    void bindIsABindingUnlessItHasQualifiers(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <bind><sum/><bvar>$k</bvar>$u $v</bind> | sum(lambda[$k -> $u], lambda[$k -> $v])
            """)
    void anOperatorWithItsOwnRulesMakesAFunctionOfEachBody(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><fn><minus/></fn>$a</apply> | -$a
            <apply><semantics><mo>-</mo><annotation-xml><minus/></annotation-xml></semantics>$a</apply> | arith1.unary_minus{mathmlkeys.'alternate-representation' -> `MathML-Presentation:<mo xmlns="http://www.w3.org/1998/Math/MathML">-</mo>`}($a)
            """)
    void anOperatorKeepsItsRulesInsideAWrapper(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <set definitionURL='urn:a/b#c'>$x $y</set> | <urn:a>b.c($x, $y)
            <set definitionURL='http://www.openmath.org/cd/set1#set'>$x</set> | {$x}
            <apply><set definitionURL='urn:a/b#c'/>$x</apply> | <urn:a>b.c()($x)
            """)
    void aUrlRedefinesAContainer(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <vector type='column'>$a $b</vector> | linalg3.vector($a, $b)
            <vector type='row'>$a $b</vector> | vector($a, $b)
            <vector><bvar>$k</bvar><domainofapplication>$D</domainofapplication>$u</vector> | fns2.apply_to_list(linalg3.vector, list1.map(lambda[$k -> $u], $D))
            """)
    void aVectorOfMathml2IsAColumn(String markup, String object) {
        MATHML2.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply>%2</apply> | (2)() | this <apply> has no arguments, and what it applies is no function; with Phrasebook.builder().lenient(true) it is read as that alone
            """)
    void aCallOfAValueWithNoArgumentsIsSuspicious(String markup, String object, String warnings) {
        STANDARD.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ^<interval/> | <interval> needs exactly two ends, not 0
            ^<interval closure='half'>$a $b</interval> | 'half' is no closure; expected open, closed, open-closed or closed-open
            ^<bind><forall/><bvar>$x</bvar></bind> | expected one operand after the qualifiers, not 0
            """)
    void refusesAnIncompleteElement(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
