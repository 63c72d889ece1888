package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Markup that converts with a warning. {@code MathmlTester} explains the notation. */
class SuspiciousMarkupTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply><root/>$x %3</apply> | root($x, 3) | <root> takes one operand, so the second is read as its degree; write that in <degree>
            ^<apply><log/>%2 $x</apply> | log(2, $x) | <log> takes one operand, so the first is read as its base; write that in <logbase>
            ^<apply><sum/><domainofapplication>$D</domainofapplication><condition>$P</condition>$f</apply> | sum(set1.suchthat($D, lambda[ -> $P]), $f) | this <condition> has no <bvar>, so it restricts no variable; add one, or make the condition an operand
            ^<apply><forall/><bvar>$D</bvar><domainofapplication>$D</domainofapplication>$Q</apply> | forall[$D -> in($D, $D) ==> $Q] | the domain of this quantifier uses its variable, which is read as bound there; rename one of them, or write a <condition>
            ^<apply><limit/><bvar>$x</bvar><condition><apply><tendsto/>$x $x</apply></condition>$u</apply> | limit($x, limit1.null, lambda[$x -> $u]) | the point of this limit uses its bound variable, which is read as free there; rename one of them
            ^<apply><set/>$a</apply> | {}($a) | this applies an empty <set> as a function; put the operands inside it, as Phrasebook.builder().lenient(true) does
            """)
    void warnsAndSaysWhatToWrite(String markup, String object, String warnings) {
        STANDARD.assertReads(markup, object, warnings);
    }
}
