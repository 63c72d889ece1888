package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.MATHML2;
import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which rule takes a head and its qualifiers. {@code MathmlTester} explains the notation. */
class OperatorRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><csymbol cd='quant1'>forall</csymbol><bvar>$x</bvar>$Q</apply> | forall[$x -> $Q]
            <apply><csymbol cd='quant1'>forall</csymbol><bvar>$x</bvar><condition>$P</condition>$Q</apply> | forall[$x -> $P ==> $Q]
            <apply><csymbol cd='fns1' class='c'>lambda</csymbol><bvar>$x</bvar>$u</apply> | lambda{mathmlattr.class -> "c"}[$x -> $u]
            """)
    void aBinderSymbolBindsItsVariables(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><csymbol cd='quant1'>forall</csymbol><bvar>$x</bvar>$P $Q</apply> | forall(lambda[$x -> $P], lambda[$x -> $Q])
            <apply><csymbol cd='quant1'>forall</csymbol><domainofapplication>$D</domainofapplication>$Q</apply> | fns1.restriction(forall, $D)($Q)
            <apply><csymbol cd='arith1'>sum</csymbol><bvar>$k</bvar><lowlimit>$a</lowlimit><uplimit>$b</uplimit>$u</apply> | sum(interval1.integer_interval($a, $b), lambda[$k -> $u])
            <apply><csymbol cd='calculus1'>int</csymbol><bvar>$x</bvar><lowlimit>$a</lowlimit><uplimit>$b</uplimit>$u</apply> | int(interval1.oriented_interval($a, $b), lambda[$x -> $u])
            <apply><selector/>$T %1 %2 %3</apply> | linalg1.matrix_selector(1, 2, 3, $T)
            """)
    void anyOtherUseMakesFunctionsOfTheOperands(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><minus class='c'/>$a</apply> | arith1.unary_minus{mathmlattr.class -> "c"}($a)
            <apply><lt class='c'/>$a $b $c</apply> | fns2.predicate_on_list(relation1.lt{mathmlattr.class -> "c"}, [$a, $b, $c])
            <apply><plus class='c'/><bvar>$k</bvar><domainofapplication>$D</domainofapplication>$u</apply> | fns2.apply_to_list(arith1.plus{mathmlattr.class -> "c"}, list1.map(lambda[$k -> $u], $D))
            """)
    void attributesOfTheElementGoToItsSymbol(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><plus class='c'/></apply> | alg1.zero{mathmlattr.class -> "c"}
            """)
    void theyAlsoGoToAConstantThatReplacesTheApplication(String markup, String object) {
        MATHML2.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply><sin/><logbase>%2</logbase>$x</apply> | <logbase> does not qualify <sin>
            ^<apply><root/><momentabout>%2</momentabout>$x</apply> | <momentabout> does not qualify <root>
            ^<apply>$f<degree>%2</degree>$x</apply> | <degree> does not qualify this head
            ^<apply><sum/><bvar>$k<degree>%2</degree></bvar>$u</apply> | a <bvar> has a <degree> only under <diff> or <partialdiff>
            ^<apply>$f<bvar>$x</bvar></apply> | the qualifiers have nothing to qualify; add an operand after them
            """)
    void refusesAQualifierThatWouldBeLost(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
