package dev.phrasebook.processor.internal.read;

import static dev.phrasebook.processor.internal.declared.Declarations.dictionary;
import static dev.phrasebook.processor.internal.declared.Declarations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.internal.declared.Cd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryReaderTest {
    private static final String HEAD = "<CD><CDName> d </CDName><CDBase> urn:test </CDBase>\n";
    private static final String AREA = "<CDDefinition><Name>area</Name></CDDefinition>\n";

    private final RecordedFindings recorded = new RecordedFindings();

    /** Reads a dictionary, and signatures that start on line 2. */
    private Cd read(String dictionary, String signatures) {
        return new DictionaryReader(
                        "d.ocd",
                        Parsing.bind(dictionary + "</CD>", "CD", Xml.Dictionary.class),
                        "d.sts",
                        Parsing.bind(
                                        "<CDSignatures>\n" + signatures + "</CDSignatures>",
                                        "CDSignatures",
                                        Xml.Signatures.class)
                                .signatures,
                        recorded.findings())
                .read();
    }

    @Test
    void withoutABaseTheStandardOneIsAssumed() {
        assertThat(read("<CD><CDName>d</CDName>", "").base()).isEqualTo("http://www.openmath.org/cd");
        assertThat(recorded.messages())
                .containsExactly("note d.ocd:1: the dictionary has no <CDBase>, so its symbols pass for the OpenMath "
                        + "Society's, under http://www.openmath.org/cd; add one with a URI of your own");
    }

    @Test
    void theFirstOfTwoSymbolsOrSignaturesIsUsedAndANamelessSymbolIsSkipped() {
        Cd read = read(
                HEAD + AREA + AREA + "<CDDefinition/>",
                "<Signature name='area'><OMV name='Set'/></Signature>\n<Signature name='area'><OMV name='Z'/></Signature>");
        assertThat(read)
                .isEqualTo(dictionary("d", symbol("area", "set").withLine(2)).withBase("urn:test"));
        assertThat(recorded.messages())
                .containsExactly(
                        "warning d.sts:3: the signature of 'area' is given twice; remove one. The first is used",
                        "warning d.ocd:3: the symbol 'area' is a duplicate; remove or rename one definition. The first is used",
                        "warning d.ocd:4: this definition is skipped; give it a <Name>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aera   | <OMV name="Z"/>            | belongs to no symbol of d.ocd; did you mean area?
            volume | <OMV name="Z"/>            | belongs to no symbol of d.ocd; remove it or correct its name
            area   | only text                  | is empty; put an <OMOBJ> in it
            area   | <OMOBJ><OMA/></OMOBJ>      | is ignored until it is mended: <OMA> is empty
            area   | <OMA><OMV name="F"/></OMA> | is ignored; make it an application of sts.mapsto
            """)
    void aBadSignatureIsIgnoredWithAWarningInItsOwnFile(String name, String content, String problem) {
        Cd read = read(HEAD + AREA, "<Signature name='" + name + "'>" + content + "</Signature>");
        assertThat(read.symbols().get(0).signature().isUnconstrained()).isTrue();
        assertThat(recorded.messages()).containsExactly("warning d.sts:2: the signature of '" + name + "' " + problem);
    }

    @Test
    void examplesAndPropertiesAreCheckedButDefinitionsAreLeftForLater() {
        read(HEAD + """
                <CDDefinition><Name>area</Name>
                <Example><OMOBJ><OMS cd='d' name='gone'/></OMOBJ></Example>
                <Example><OMOBJ><OMA><OMS cd='d' name='area'/><OMS cd='other' name='gone'/></OMA></OMOBJ><p/></Example>
                <FMP kind='defning'><OMOBJ/></FMP>
                <FMP kind='defining'><OMOBJ/></FMP>
                </CDDefinition>""", "");
        assertThat(recorded.messages())
                .containsExactly(
                        "mild d.ocd:2: the symbol 'area' has an FMP of the kind 'defning', which defines nothing; did you mean 'defining'?",
                        "warning d.ocd:3: mend this example of area: the dictionary defines no 'gone'",
                        "warning d.ocd:5: mend this example of area: <OMOBJ> needs exactly one object");
    }
}
