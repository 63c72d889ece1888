package dev.phrasebook.processor.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlBinderTest {
    private final RecordedFindings recorded = new RecordedFindings();

    private Optional<Xml.Dictionary> bind(String xml) {
        return Parsing.BINDER.bind("d.ocd", xml.getBytes(UTF_8), "CD", Xml.Dictionary.class, recorded.findings());
    }

    @Test
    void blankLinesBeforeTheDeclarationAreAllowedAndCounted() {
        Xml.Dictionary read =
                bind("\r\n \n<?xml version='1.0'?>\n<CD>\n<CDDefinition/></CD>").orElseThrow();
        assertThat(read.line).isEqualTo(4);
        assertThat(read.symbols.get(0).line).isEqualTo(5);
        assertThat(recorded.messages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<CD xmlns='urn:any'><CDName>d</CDName></CD>",
                "<c:CD xmlns:c='urn:any'><c:CDName>d</c:CDName></c:CD>"
            })
    void anyNamespaceIsAccepted(String xml) {
        assertThat(bind(xml).orElseThrow().name).isEqualTo("d");
    }

    @Test
    void anotherRootIsAnError() {
        assertThat(bind("\n<CDGroup/>")).isEmpty();
        assertThat(recorded.messages()).containsExactly("error d.ocd:2: the root element is <CDGroup>; make it <CD>");
    }

    /** A ; stands for a line end. The middle of the message is the JDK's, in the user's language. */
    @ParameterizedTest
    @CsvSource({"' ', 1", ";<CD>;<CDName></CD>, 3", "<CD/><!-- comment -->;<CD/>, 2"})
    void malformedXmlIsAnErrorAtItsLineEvenAfterTheRoot(String xml, int line) {
        assertThat(bind(xml.replace(';', '\n'))).isEmpty();
        assertThat(recorded.messages())
                .singleElement()
                .asString()
                .startsWith("error d.ocd:" + line + ": malformed XML: ")
                .doesNotContain("\n")
                .endsWith(" Mend the markup there");
    }

    @Test
    void internalEntitiesAreExpandedButNoOtherFileIsRead(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("text"), "outside");
        Path dtd = Files.writeString(folder.resolve("dtd"), "this would be a syntax error");
        String xml =
                "<!DOCTYPE CD SYSTEM '%s' [<!ENTITY in 'inside'><!ENTITY out SYSTEM '%s'>]><CD><CDName>&in;&out;</CDName></CD>";
        assertThat(bind(xml.formatted(dtd.toUri(), text.toUri())).orElseThrow().name)
                .isEqualTo("inside");
    }

    @Test
    void anUnknownElementIsReportedUnlessItHasANamespaceOfItsOwn() {
        bind("""
                <CD><CDDefinition>
                <role/>
                <x:Rolle xmlns:x='urn:x'/>
                <Author><role/></Author>
                </CDDefinition></CD>""");
        assertThat(recorded.messages())
                .containsExactly(
                        "warning d.ocd:2: <role> is ignored in <CDDefinition>; did you mean <Role>?",
                        "note d.ocd:4: <Author> is ignored in <CDDefinition>, which holds CDComment, Name, Role, Description, Example, FMP, CMP");
    }
}
