package dev.phrasebook.internal.mathml.repair;

import static dev.phrasebook.internal.mathml.MathmlTester.LENIENT;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What SymPy prints. {@code MathmlTester} explains the notation. */
class SympyRepairsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<tuple>$a $b</tuple> | [$a, $b] | read SymPy's form of <tuple> as the MathML for it
            ^<contains>$x $S</contains> | in($x, $S) | read SymPy's form of <contains> as the MathML for it
            ^<unevaluatedexpr>$x</unevaluatedexpr> | $x | read SymPy's form of <unevaluatedexpr> as the MathML for it
            ^<naturals0/> | setname1.N | read SymPy's form of <naturals0> as the MathML for it
            ^<naturals/> | setdiff(setname1.N, {0}) | read SymPy's form of <naturals> as the MathML for it
            ^<complexinfinity/> | infinity{mathmltypes.type -> mathmltypes.complex_cartesian_type} | read SymPy's form of <complexinfinity> as the MathML for it
            ^<ite>$p $a $b</ite> | piecewise(piece($a, $p), otherwise($b)) | read SymPy's form of <ite> as the MathML for it
            ^<imageset>$f $S</imageset> | set1.map($f, $S) | read SymPy's form of <imageset> as the MathML for it
            ^<imageset>$f $S $T</imageset> | set1.map($f, set1.cartesian_product($S, $T)) | read SymPy's form of <imageset> as the MathML for it
            ^<conditionset>$x $P $S</conditionset> | set1.suchthat($S, lambda[$x -> $P]) | read SymPy's form of <conditionset> as the MathML for it
            ^<matrixelement>$A %0 $j</matrixelement> | linalg1.matrix_selector(1, $j + 1, $A) | read SymPy's form of <matrixelement> as the MathML for it
            ^<matrixelement>$A %-1 %0.5</matrixelement> | linalg1.matrix_selector(0, 0.5 + 1, $A) | read SymPy's form of <matrixelement> as the MathML for it
            ^<catalan/> | $catalan | read SymPy's form of <catalan> as the MathML for it
            ^<trace>$A</trace> | $trace($A) | read SymPy's form of <trace> as the MathML for it
            ^<foo>$x</foo> | $foo($x) | read SymPy's form of <foo> as the MathML for it
            """)
    void inventedElementsBecomeMathml(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<interval>$a $b<true/><true/></interval> | interval1.interval_oo($a, $b) | read SymPy's form of <interval> as the MathML for it
            ^<interval>$a $b<true/><false/></interval> | interval1.interval_oc($a, $b) | read SymPy's form of <interval> as the MathML for it
            ^<interval>$a $b<false/><true/></interval> | interval1.interval_co($a, $b) | read SymPy's form of <interval> as the MathML for it
            ^<interval>$a $b<false/><false/></interval> | interval1.interval_cc($a, $b) | read SymPy's form of <interval> as the MathML for it
            ^<inverse>$A %-1</inverse> | inverse($A) | read SymPy's form of <inverse> as the MathML for it
            ^<transpose>$A</transpose> | transpose($A) | read SymPy's form of <transpose> as the MathML for it
            ^<lambda><tuple>$x $y</tuple>$x</lambda> | lambda[$x, $y -> $x] | read SymPy's form of <lambda> as the MathML for it
            ^<product>$u<tuple>$j %1 $k</tuple><tuple>$k %2 $n</tuple></product> | product(interval1.integer_interval(2, $n), lambda[$k -> product(interval1.integer_interval(1, $k), lambda[$j -> $u])]) | read SymPy's form of <product> as the MathML for it
            """)
    void standardElementsInSympysFormAreRepaired(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply>^<im/>$z</apply> | imaginary($z) | read <im> as <imaginary>
            <apply>^<arctan/>$y $x</apply> | $atan2($y, $x) | read <arctan> of two operands as the function atan2
            <apply><arctan/>$x</apply> | arctan($x) |
            <apply>^<erf/>$x</apply> | $erf($x) | read <erf> as the name of a function
            <apply>^<ci/>$x</apply> | $ci($x) | read <ci> as the name of a function
            ^<apply><int/><bvar>$x</bvar><uplimit>$b</uplimit>$u</apply> | int(lambda[$x -> $u])($b) | read an integral with only <uplimit> as the antiderivative there
            """)
    void headsAreRepaired(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<unevaluatedexpr>$x $y</unevaluatedexpr> | <unevaluatedexpr> is not a Content MathML element
            ^<naturals>$x</naturals> | <naturals> is not a Content MathML element
            ^<naturals0>$x</naturals0> | <naturals0> is not a Content MathML element
            ^<complexinfinity>$x</complexinfinity> | <complexinfinity> is not a Content MathML element
            ^<ite>$p $a</ite> | <ite> is not a Content MathML element
            ^<imageset>$f</imageset> | <imageset> is not a Content MathML element
            ^<conditionset>$x $P</conditionset> | <conditionset> is not a Content MathML element (did you mean <condition>?)
            ^<matrixelement>$A %0</matrixelement> | <matrixelement> is not a Content MathML element
            ^<interval>$a $b $c $d</interval> | <interval> needs exactly two ends, not 4
            ^<inverse>$A %2</inverse> | <inverse> must be empty, but holds <ci>
            ^<product>$u $k</product> | <product> must be empty, but holds <ci>
            ^<product>$u<tuple>$k %1</tuple></product> | <product> must be empty, but holds <ci>
            """)
    void theWrongChildrenAreNotRepaired(String markup, String message) {
        LENIENT.assertRefuses(markup, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # It binds a variable.
            ^<rootsum>$p $f</rootsum> | <rootsum> is not a Content MathML element
            # It is a misspelling.
            ^<aply><plus/>$x</aply> | <aply> is not a Content MathML element (did you mean <apply>?)
            # It has no mathematics, an attribute, text, the name of an HTML element, or another namespace.
            ^<whatever/> | <whatever> is not a Content MathML element
            ^<whatever a='b'>$x</whatever> | <whatever> is not a Content MathML element
            ^<whatever>text $x</whatever> | <whatever> is not a Content MathML element
            ^<strong>$x</strong> | <strong> is not a Content MathML element
            <list>^<whatever xmlns='urn:a'/></list> | <whatever> is in the namespace 'urn:a'; expected a MathML element
            """)
    void otherUnknownElementsAreRefused(String markup, String message) {
        LENIENT.assertRefuses(markup, message);
    }
}
