package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryXmlTest {
    private static DictionaryDraft draft(String definition) {
        return DictionaryDraft.of("d", "urn:a&b", List.of(definition), List.of(), warning -> {});
    }

    /** Returns the one formula in the text of a file. */
    private static Expr<?> formulaIn(String xml) {
        return Phrasebook.standard().read(xml);
    }

    private static Expr<?> popcorn(String text) {
        return Phrasebook.builder().from(Dialect.POPCORN).build().read(text);
    }

    @Test
    void theDictionaryHasItsHeaderAndEscapesItsText() {
        String xml = DictionaryXml.dictionary(draft(" f(x, y) = x < y "), LocalDate.of(2020, 2, 29));
        assertThat(xml.replaceAll("(?s) *<OMOBJ.*</OMOBJ>\n", "")).isEqualTo("""
                <CD xmlns="http://www.openmath.org/OpenMathCD">
                  <CDName>d</CDName>
                  <CDBase>urn:a&amp;b</CDBase>
                  <CDDate>2020-02-29</CDDate>
                  <CDVersion>1</CDVersion>
                  <CDRevision>0</CDRevision>
                  <CDStatus>private</CDStatus>
                  <Description>The symbols of d.</Description>

                  <CDDefinition>
                    <CDComment>arguments: x, y</CDComment>
                    <Name>f</Name>
                    <Role>application</Role>
                    <Description>Defined as f(x, y) = x &lt; y.</Description>
                    <FMP kind="defining">
                    </FMP>
                  </CDDefinition>
                </CD>
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            c = 2            # relation1.eq(<urn:a&b>d.c, 2)
            c() = 2          # relation1.eq(<urn:a&b>d.c(), 2)
            c = lambda(x, x) # relation1.eq(<urn:a&b>d.c, lambda[$x -> $x])
            f(x) = x + 1     # quant1.forall[$x -> relation1.eq(<urn:a&b>d.f($x), $x + 1)]
            f(x) = x < 1     # quant1.forall[$x -> logic1.equivalent(<urn:a&b>d.f($x), $x < 1)]
            """)
    void aDefinitionIsAnEquationThatHoldsForAllArguments(String definition, String property) {
        assertThat(formulaIn(DictionaryXml.dictionary(draft(definition), LocalDate.EPOCH)))
                .isEqualTo(popcorn(property));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            c = 2                   # sts.NumericalValue
            f(x, S) = set1.in(x, S) # sts.mapsto(sts.Object, $Set, $Boolean)
            f(g) = g(0) + 1         # sts.mapsto(sts.mapsto(sts.nary(sts.Object), sts.Object), sts.NumericalValue)
            """)
    void aSignatureIsATypeOfTheSmallTypeSystem(String definition, String type) {
        assertThat(formulaIn(DictionaryXml.signatures(draft(definition)))).isEqualTo(popcorn(type));
    }
}
