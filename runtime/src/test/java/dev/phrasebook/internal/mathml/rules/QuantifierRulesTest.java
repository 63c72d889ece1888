package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.RESTRICTED;
import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quantifiers with domains and conditions. {@code MathmlTester} explains the notation. */
class QuantifierRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><exists/><bvar>$x</bvar><condition>$P</condition></apply> | exists[$x -> $P]
            <apply><exists/><bvar>$x</bvar><domainofapplication>$D</domainofapplication><condition>$P</condition></apply> | exists[$x -> in($x, $D) and $P]
            """)
    void existsNeedsNoBodyBesideARestriction(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply><exists/><bvar>$x</bvar></apply> | expected one operand after the qualifiers, not 0
            ^<apply><forall/><bvar>$x</bvar><condition>$P</condition></apply> | expected one operand after the qualifiers, not 0
            """)
    void otherQuantifiersNeedABody(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><forall/><bvar>$x</bvar>$Q</apply> | forall[$x -> $Q]
            <apply><forall/><bvar>$x</bvar><domainofapplication>$D</domainofapplication><condition>$P</condition>$Q</apply> | quant2.forallrestricted($D)[$x -> $P ==> $Q]
            <apply><forall/><bvar>$x</bvar><bvar>$y</bvar><condition><apply><in/>$x $S</apply></condition>$Q</apply> | quant2.forallrestricted($S)[$x -> forall[$y -> $Q]]
            <apply><exists/><bvar>$x</bvar><bvar>$y</bvar><condition><apply><and/><apply><in/>$x $y</apply><apply><in/>$y $S</apply></apply></condition>$Q</apply> | quant2.existsrestricted($S)[$y -> quant2.existsrestricted($y)[$x -> $Q]]
            """)
    void restrictedQuantifiersTakeTheirSetsInOrderOfDependence(String markup, String object) {
        RESTRICTED.assertReads(markup, object);
    }
}
