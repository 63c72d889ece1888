package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Objects that are encoded with markers. {@code MathmlTester} explains the notation. */
class CarrierRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><csymbol definitionURL='urn:phrasebook:cd/carrier#string'/>$text</apply> | "text"
            <apply><csymbol definitionURL='urn:phrasebook:cd/carrier#attribution'/>$x<csymbol cd='a'>k</csymbol>%1</apply> | $x{a.k -> 1}
            <apply><csymbol definitionURL='urn:phrasebook:cd/carrier#string'/><cn> 12 </cn></apply> | "12"
            <apply><csymbol definitionURL='urn:phrasebook:cd/carrier#float'/><ci>7FF0000000000000</ci></apply> | 0f7FF0000000000000
            <apply><csymbol definitionURL='urn:phrasebook:cd/carrier#binding'/><forall/><lambda><bvar>$x</bvar>$P</lambda></apply> | forall[$x -> $P]
            """)
    void aMarkerDecodesItsOperands(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<apply><csymbol definitionURL='urn:phrasebook:cd/carrier#string'/>$a $b</apply> | the marker string cannot have these operands; it takes (unknown text) -> unknown
            ^<apply><csymbol definitionURL='urn:phrasebook:cd/carrier#binding'/><forall/></apply> | the marker binding cannot have these operands; it takes (unknown binder, unknown function) -> unknown
            ^<apply><csymbol definitionURL='urn:phrasebook:cd/carrier#binding'/><forall/>$P</apply> | the marker binding cannot have these operands; it takes (unknown binder, unknown function) -> unknown
            ^<apply><csymbol definitionURL='urn:phrasebook:cd/carrier#attribution'/></apply> | the marker attribution cannot have these operands; it takes (unknown target, unknown... pairs) -> unknown
            """)
    void refusesOtherOperands(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
