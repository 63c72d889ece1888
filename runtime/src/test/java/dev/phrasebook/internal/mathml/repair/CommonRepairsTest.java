package dev.phrasebook.internal.mathml.repair;

import static dev.phrasebook.internal.mathml.MathmlTester.LENIENT;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Misused containers and malformed bound variables. {@code MathmlTester} explains the notation. */
class CommonRepairsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply><interval closure='open'/>$a $b</apply> | interval1.interval_oo($a, $b) | read <interval> at the head of an <apply> as holding the operands
            ^<apply><vector/>$a $b</apply> | vector($a, $b) | read <vector> at the head of an <apply> as holding the operands
            ^<apply class='outer'><set class='inner'/>$a</apply> | {$a}{mathmlattr.class -> "outer"} | read <set> at the head of an <apply> as holding the operands
            """)
    void aContainerAtTheHeadTakesTheOperands(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <lambda>^<bvar> x </bvar>$x</lambda> | lambda[$x -> $x] | read the text in <bvar> as an identifier
            <lambda>^<bvar>$x $y</bvar>$x</lambda> | lambda[$x, $y -> $x] | gave each variable a <bvar> of its own
            <apply><partialdiff/>^<bvar>$x $y<degree>%3</degree></bvar>$u</apply> | calculus1.partialdiffdegree([1, 3], 1 + 3, lambda[$x, $y -> $u])($x, $y) | gave each variable a <bvar> of its own
            """)
    void eachBvarGetsOneVariable(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <lambda>^<bvar>x y</bvar>$x</lambda> | <bvar> cannot hold the text 'x y'; put it in an element
            <apply><partialdiff/><bvar>^<degree>%2</degree>$x $y</bvar>$u</apply> | <bvar> needs a variable
            <apply>^<lambda/>$x</apply> | expected one operand after the qualifiers, not 0
            """)
    void whatIsUncertainIsRefused(String markup, String message) {
        LENIENT.assertRefuses(markup, message);
    }
}
