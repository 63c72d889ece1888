package dev.phrasebook.internal.mathml.repair;

import static dev.phrasebook.internal.mathml.MathmlTester.LENIENT;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Maxima prints. {@code MathmlTester} explains the notation. */
class MaximaRepairsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply>^<acoth/>$x</apply> | arccoth($x) | read <acoth> as <arccoth>
            <apply>^^<asec/>$x</apply> | arcsec($x) | Maxima also prints asech as <asec>; check which was meant // read <asec> as <arcsec>
            ^<apply><fn>realpart</fn>$z</apply> | real($z) | read Maxima's realpart as the MathML for it
            ^<apply><fn>notequal</fn>$a $b</apply> | $a != $b | read Maxima's notequal as the MathML for it
            ^<apply><fn>mqapply</fn>$f $x</apply> | $f($x) | read Maxima's mqapply as the MathML for it
            ^<apply><fn>lambda</fn><list>$x $y</list>$x</apply> | lambda[$x, $y -> $x] | read Maxima's lambda as the MathML for it
            ^<apply><fn>mcond</fn>$p %1 $true %2</apply> | piecewise(piece(1, $p), otherwise(2)) | read Maxima's mcond as the MathML for it
            ^<apply><fn>mcond</fn>$p %1 $q %2</apply> | piecewise(piece(1, $p), piece(2, $q)) | read Maxima's mcond as the MathML for it
            ^<apply><fn>mcond</fn><false/>%1</apply> | piecewise(piece(1, false)) | read Maxima's mcond as the MathML for it
            # The significand -5 is -0.101 in binary, so with the exponent 1 the value is -5/4.
            ^<apply><fn>bigfloat</fn>%-5 %1</apply> | bigfloat1.bigfloat(-5, 2, -2) | read Maxima's bigfloat as the MathML for it
            """)
    void functionsGetTheirElements(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply>^<fn>g</fn>$x</apply> | $g($x) | read the name in <fn> as an identifier
            <apply>^<fn>lambda</fn>$x</apply> | $lambda($x) | read the name in <fn> as an identifier
            <apply>^<fn>lambda</fn>$x $y</apply> | $lambda($x, $y) | read the name in <fn> as an identifier
            <apply>^<fn>mqapply</fn></apply> | $mqapply() | read the name in <fn> as an identifier
            <apply>^<fn>mcond</fn>$p</apply> | $mcond($p) | read the name in <fn> as an identifier
            <apply>^<fn>bigfloat</fn>%1</apply> | $bigfloat(1) | read the name in <fn> as an identifier
            <apply>^<fn>bigfloat</fn>$m %1</apply> | $bigfloat($m, 1) | read the name in <fn> as an identifier
            <apply>^<fn>bigfloat</fn>%1 $e</apply> | $bigfloat(1, $e) | read the name in <fn> as an identifier
            """)
    void aCallOfAnotherShapeStaysACall(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <list>$true $minf</list> | [$true, $minf] |
            <list>^<cn>π</cn>^$true ^$false</list> | [pi, true, false] | read π as a constant // read the identifier true as a truth value // read the identifier false as a truth value
            <list>^<cn>γ</cn>^$NaN ^$minf</list> | [nums1.gamma, nums1.NaN, -infinity] | read γ as a constant // read the identifier NaN as a constant // read minf as minus infinity
            <list>^<cn>false</cn><ci class='c'>true</ci></list> | [false, $true{mathmlattr.class -> "c"}] | read false as a constant
            """)
    void identifiersAreConstantsOnlyBesideAnotherRepair(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply><diff/>$u<bvar>$x</bvar></apply> | diff(lambda[$x -> $u])($x) | moved <bvar> before the operand
            <apply>^<diff/><bvar>$x</bvar><bvar>$y</bvar><degree>%2</degree>$u</apply> | calculus1.partialdiffdegree([1, 1], 2, lambda[$x, $y -> $u])($x, $y) | read <diff> as <partialdiff>
            <apply><diff/><bvar>$x</bvar><bvar>$y</bvar><domainofapplication>$D</domainofapplication>$u</apply> | diff($D, lambda[$x, $y -> $u]) |
            """)
    void derivativesAreReordered(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <lambda><bvar>$k</bvar>^<ci><msub><mi>a</mi><mrow><mi>k</mi><mo>,</mo><mn>2</mn></mrow></msub></ci></lambda> | lambda[$k -> linalg1.matrix_selector($k, 2, $a)] | read a subscript that uses a bound variable as a selector
            """)
    void aSubscriptThatUsesABoundVariableIsASelector(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <lambda><bvar>$k</bvar>^<ci><msub><mi>a</mi><mrow><mi>k</mi><mo>+</mo><mn>1</mn></mrow></msub></ci></lambda> | lambda[$k -> $'ak+1'{mathmlkeys.'alternate-representation' -> `MathML-Presentation:<msub xmlns="http://www.w3.org/1998/Math/MathML"><mi>a</mi><mrow><mi>k</mi><mo>+</mo><mn>1</mn></mrow></msub>`}] | this identifier shows the bound variable 'k', but is one name and does not depend on it; write it with <selector>
            """)
    void anyOtherSubscriptStaysPartOfTheName(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <mrow><apply>^<asin/>$x</apply></mrow> | arcsin($x) | read <asin> as <arcsin>
            """)
    void aWrappingRowDoesNotHideARepair(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply><limit/><bvar>$x</bvar><lowlimit>%0</lowlimit><condition>$P</condition>$x</apply> | this <limit> has both <lowlimit> and <condition>, as Maxima prints for either side; say which with <tendsto type="above"/> or "below"
            <apply>^<fn> </fn>$x</apply> | <fn> needs exactly one child, not 0
            """)
    void whatIsUncertainIsRefused(String markup, String message) {
        LENIENT.assertRefuses(markup, message);
    }
}
