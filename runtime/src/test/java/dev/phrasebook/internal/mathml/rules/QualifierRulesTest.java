package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Telling qualifiers from operands. {@code MathmlTester} explains the notation. */
class QualifierRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><int/><uplimit>$b</uplimit><lowlimit>$a</lowlimit>$f</apply> | defint(interval1.oriented_interval($a, $b), $f)
            <apply><sum/><lowlimit>$a</lowlimit><lowlimit>$c</lowlimit><uplimit>$b</uplimit><uplimit>$d</uplimit>$f</apply> | sum(intersect(interval1.integer_interval($a, $b), interval1.integer_interval($c, $d)), $f)
            <apply><sum/><domainofapplication>$D</domainofapplication><lowlimit>$a</lowlimit><uplimit>$b</uplimit>$f</apply> | sum(intersect($D, interval1.integer_interval($a, $b)), $f)
            <apply><int/><bvar>$x</bvar><interval closure='open'>$a $b</interval>$u</apply> | defint(interval1.interval_oo($a, $b), lambda[$x -> $u])
            <apply><sum/><interval>$a $b</interval>$f</apply> | sum(interval1.integer_interval($a, $b), $f)
            """)
    void limitsAndIntervalsGiveTheDomain(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><union/><interval>$a $b</interval>$S</apply> | union(interval1.interval_cc($a, $b), $S)
            <lambda><bvar>$a</bvar><interval>$a $b</interval></lambda> | lambda[$a -> interval1.interval_cc($a, $b)]
            """)
    void elsewhereAnIntervalIsAnOperand(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><root/><degree>%2</degree>^<degree>%3</degree>$x</apply> | <degree> is given twice; remove one
            <apply><root/>^<degree>%2 %3</degree>$x</apply> | <degree> needs exactly one child, not 2
            <apply><root/>^<degree>3</degree>$x</apply> | <degree> cannot hold the text '3'; put it in an element
            <apply><int/>$u^<bvar>$x</bvar></apply> | <bvar> must come before the operands
            """)
    void anErrorPointsAtTheQualifier(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
