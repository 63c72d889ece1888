package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.BOUND;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The option {@code --conditions bound}. {@code MathmlTester} explains the notation. */
class BoundConditionRuleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply>$H<bvar>$x</bvar><condition>$P</condition>$u</apply> | <own>binders.conditional($H)[$x -> <own>binders.bodies($u, $P)]
            <apply><mean/><bvar>$x</bvar><condition>$P</condition>$u</apply> | <own>binders.conditional(s_data1.mean)[$x -> <own>binders.bodies($u, $P)]
            """)
    void theConditionStaysUnderTheBinding(String markup, String object) {
        BOUND.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><sum/><bvar>$x</bvar><domainofapplication>$D</domainofapplication><condition>$P</condition>$u</apply> | <own>binders.conditional(sum)[$x -> <own>binders.bodies($u, in($x, $D) and $P)]
            <apply><sum/><bvar>$x</bvar><bvar>$y</bvar><domainofapplication>$D</domainofapplication><condition>$P</condition>$u</apply> | <own>binders.conditional(sum)[$x, $y -> <own>binders.bodies($u, in([$x, $y], $D) and $P)]
            <apply><exists/><bvar>$x</bvar><bvar>$y</bvar><domainofapplication>$D</domainofapplication><condition>$P</condition>$Q</apply> | <own>binders.conditional(exists)[$x, $y -> <own>binders.bodies($Q, logic1.and(in($x, $D), in($y, $D), $P))]
            <apply><product/><bvar>$x</bvar><lowlimit>%1</lowlimit><uplimit>$n</uplimit><condition>$P</condition>$u</apply> | <own>binders.conditional(product)[$x -> <own>binders.bodies($u, in($x, interval1.integer_interval(1, $n)) and $P)]
            """)
    void aDomainJoinsTheCondition(String markup, String object) {
        BOUND.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><sum/><bvar>$x</bvar><domainofapplication>$D</domainofapplication>$u</apply> | sum($D, lambda[$x -> $u])
            <apply>$f<domainofapplication>$D</domainofapplication>$u</apply> | fns1.restriction($f, $D)($u)
            <apply>$H<bvar>$x</bvar><domainofapplication>$D</domainofapplication><condition>$P</condition>$u $v</apply> | $H(set1.suchthat($D, lambda[$x -> $P]), lambda[$x -> $u], lambda[$x -> $v])
            <apply><exists/><bvar>$x</bvar><condition>$P</condition></apply> | exists[$x -> $P]
            <apply><limit/><bvar>$x</bvar><condition><apply><tendsto type='above'/>$x %0</apply></condition>$u</apply> | limit(0, limit1.above, lambda[$x -> $u])
            # The free x of the head, or of the domain, must not be captured.
            <apply>$x<bvar>$x</bvar><domainofapplication>$D</domainofapplication><condition>$P</condition>$u</apply> | $x(set1.suchthat($D, lambda[$x -> $P]), lambda[$x -> $u])
            <apply><sum/><bvar>$D</bvar><domainofapplication>$D</domainofapplication><condition>$P</condition>$u</apply> | sum(set1.suchthat($D, lambda[$D -> $P]), lambda[$D -> $u])
            """)
    void otherwiseTheStandardRulesApply(String markup, String object) {
        BOUND.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply><diff/><bvar>$x<degree>%2</degree></bvar><condition>$P</condition>$u</apply> | a derivative with a <degree> takes no domain or condition
            ^<apply><root/><bvar>$x</bvar><condition>$P</condition><degree>%3</degree>$u</apply> | <degree> cannot stand beside <bvar> or a domain here
            """)
    void aDegreeIsNotSilentlyDropped(String markup, String message) {
        BOUND.assertRefuses(markup, message);
    }
}
