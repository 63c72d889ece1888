package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.MATHML2;
import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Derivatives, integrals, sums and limits. {@code MathmlTester} explains the notation. */
class CalculusRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><diff/><degree>%2</degree>$f</apply> | nthdiff(2, $f)
            <apply><diff/><bvar>$x<degree>%2</degree></bvar><degree>%2</degree>$u</apply> | nthdiff(2, lambda[$x -> $u])($x)
            <apply><diff/><domainofapplication>$D</domainofapplication>$f</apply> | fns1.restriction(diff, $D)($f)
            """)
    void readsDerivatives(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><int/><bvar>$x</bvar>$u $v</apply> | int(lambda[$x -> $u], lambda[$x -> $v])($x)
            <apply><int/><bvar>$x</bvar><domainofapplication>$D</domainofapplication>$u $v</apply> | defint($D, lambda[$x -> $u], lambda[$x -> $v])
            <apply><sum/><bvar>$k</bvar>$u</apply> | sum(lambda[$k -> $u])
            <apply><sum/><bvar>$k</bvar><domainofapplication>$D</domainofapplication>$u $v</apply> | sum($D, lambda[$k -> $u], lambda[$k -> $v])
            """)
    void withoutTheUsualPartsEachOperandBecomesAFunction(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><partialdiff/><bvar>$x<degree>%2</degree></bvar><bvar>$y</bvar><degree>%3</degree>$u</apply> | partialdiff([1, 1, 2], lambda[$x, $y -> $u])
            <apply><partialdiff/><bvar>$x</bvar><bvar>$y</bvar><degree>$n</degree>$u</apply> | calculus1.partialdiffdegree([1, 1], $n, lambda[$x, $y -> $u])
            <apply><partialdiff/><bvar>$x<degree>$n</degree></bvar><bvar>$y</bvar>$u</apply> | calculus1.partialdiffdegree([$n, 1], $n + 1, lambda[$x, $y -> $u])
            <apply><partialdiff/><bvar>$x<degree>%0</degree></bvar><bvar>$y</bvar>$u</apply> | calculus1.partialdiffdegree([0, 1], 0 + 1, lambda[$x, $y -> $u])
            <apply><partialdiff/><bvar>$x<degree>%101</degree></bvar><bvar>$y</bvar>$u</apply> | calculus1.partialdiffdegree([101, 1], 101 + 1, lambda[$x, $y -> $u])
            """)
    void mathml2ListsIndicesWhereTheDegreesAllow(String markup, String object) {
        MATHML2.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><int/><bvar>$x</bvar>$u $v</apply> | int(lambda[$x -> $u], lambda[$x -> $v])
            """)
    void mathml2DoesNotApplyAnIntegralToItsVariable(String markup, String object) {
        MATHML2.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply><limit/><bvar>$x</bvar><domainofapplication>$D</domainofapplication>$u</apply> | limit($D, lambda[$x -> $u]) | no symbol expresses a limit with these qualifiers, so they are read as a domain; give one <bvar>, and a <lowlimit> or one <tendsto>
            ^<apply><limit/><bvar>$x</bvar>$u $v</apply> | limit(lambda[$x -> $u], lambda[$x -> $v]) | no symbol expresses a limit with these qualifiers, so they are read as a domain; give one <bvar>, and a <lowlimit> or one <tendsto>
            """)
    void aLimitWithOtherQualifiersHasADomain(String markup, String object, String warnings) {
        STANDARD.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply><diff/><bvar>$x</bvar><bvar>$y</bvar>$u</apply> | <diff> takes one <bvar>; use <partialdiff> for several; Phrasebook.builder().lenient(true) accepts this, with a warning
            ^<apply><diff/><bvar>$x<degree>%2</degree></bvar><degree>%3</degree>$u</apply> | <diff> has two different degrees; remove one
            ^<apply><diff/><bvar>$x<degree>%2</degree></bvar><domainofapplication>$D</domainofapplication>$u</apply> | a derivative with a <degree> takes no domain or condition
            ^<apply><partialdiff/><degree>%2</degree>$f</apply> | <partialdiff> with a <degree> needs a <bvar>
            ^<apply><limit/><bvar>$x</bvar><uplimit>%0</uplimit>$u</apply> | <uplimit> needs a <lowlimit> beside it
            """)
    void refusesQualifiersThatConflict(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
