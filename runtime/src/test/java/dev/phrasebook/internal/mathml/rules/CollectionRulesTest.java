package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.MATHML2;
import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comprehensions, and operators over a domain. {@code MathmlTester} explains the notation. */
class CollectionRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <set type='multiset'><bvar>$x</bvar><domainofapplication>$D</domainofapplication>$u</set> | fns2.apply_to_list(multiset1.multiset, list1.map(lambda[$x -> $u], $D))
            <apply><max/><bvar>$x</bvar><domainofapplication>$D</domainofapplication>$u</apply> | max(set1.map(lambda[$x -> $u], $D))
            <apply><mean/><bvar>$x</bvar><domainofapplication>$D</domainofapplication>$u</apply> | fns2.apply_to_list(s_data1.mean, list1.map(lambda[$x -> $u], $D))
            <set><bvar>$x</bvar><condition>$P</condition></set> | set1.suchthat($R?, lambda[$x -> $P])
            <set><bvar>$R</bvar><condition>$P</condition></set> | set1.suchthat($R1?, lambda[$R -> $P])
            """)
    void readsComprehensions(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><max/><bvar>$x</bvar>$u</apply> | max(lambda[$x -> $u])
            <apply><plus/><bvar>$x</bvar>$u</apply> | arith1.plus(lambda[$x -> $u])
            <apply><plus/><domainofapplication>$D</domainofapplication>$a $b</apply> | fns1.restriction(arith1.plus, $D)($a, $b)
            """)
    void anOperatorNeedsBothAVariableAndADomainToRange(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <list><bvar>$x</bvar><domainofapplication>$D</domainofapplication>$u</list> | list1.map(lambda[$x -> $u], $D)
            <set><bvar>$x</bvar><condition><apply><and/>$P<apply><in/>$x $S</apply></apply></condition></set> | set1.suchthat($S, lambda[$x -> $P])
            <set><bvar>$x</bvar><condition><apply><in/><apply><divide/>$x %2</apply><integers/></apply></condition></set> | set1.suchthat(setname1.Z, lambda[$x -> in($x / 2, setname1.Z)])
            # None of these implies that x is an integer.
            <set><bvar>$x</bvar><condition><apply><in/><apply><divide/>$x %2</apply><reals/></apply></condition></set> | set1.suchthat($R?, lambda[$x -> in($x / 2, setname1.R)])
            <set><bvar>$x</bvar><condition><apply><in/><apply><divide/>$x<pi/></apply><integers/></apply></condition></set> | set1.suchthat($R?, lambda[$x -> in($x / pi, setname1.Z)])
            <set><bvar>$x</bvar><condition><apply><in/><apply><divide/>$y %2</apply><integers/></apply></condition></set> | set1.suchthat($R?, lambda[$x -> in($y / 2, setname1.Z)])
            <set><bvar>$x</bvar><condition><apply><in/><apply><times/>$x %2</apply><integers/></apply></condition></set> | set1.suchthat($R?, lambda[$x -> in($x * 2, setname1.Z)])
            # Only one of the two variables has a set.
            <set><bvar>$x</bvar><bvar>$y</bvar><condition><apply><in/>$x $S</apply></condition></set> | set1.suchthat($R?, lambda[$x, $y -> in($x, $S)])
            """)
    void mathml2FindsTheDomainInTheCondition(String markup, String object) {
        MATHML2.assertReads(markup, object);
    }
}
