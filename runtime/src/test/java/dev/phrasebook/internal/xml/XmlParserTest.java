package dev.phrasebook.internal.xml;

import static dev.phrasebook.internal.core.ReaderFixtures.contextWith;
import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlParserTest {
    private static XmlParser atRoot(String xml, Limits limits) {
        XmlParser parser = new XmlParser(new StringReader(xml), 0, contextWith(limits), false);
        while (!parser.cursor().isStartElement()) {
            parser.next();
        }
        return parser;
    }

    private static XmlParser atRoot(String xml) {
        return atRoot(xml, Limits.STANDARD);
    }

    @Test
    void theEntitiesOfHtmlAndMathmlNeedNoDtd() {
        assertThat(atRoot("<a>&alpha;&infty;&LT;&xopf;</a>").element().text()).isEqualTo("α∞<𝕩");
    }

    @Test
    void anUnknownEntityIsAnErrorOnlyInAFormula() {
        XmlParser parser = atRoot("<a>&mine;<b>\n&mine;</b></a>");

        parser.nextWhole();
        assertThat(parser.cursor().getText()).isEqualTo("&mine;");
        parser.next();
        assertThat(faultOf(parser::element))
                .isEqualTo("in:2:7: the entity &mine; is unknown; declare it, or write the character");
    }

    @Test
    void theStartTagOfAFormulaMayNotHaveAnUnknownEntityEither() {
        assertThat(faultOf(atRoot("<a b='c' d='&mine;'/>")::element))
                .isEqualTo("in:1:22: the entity &mine; is unknown; declare it, or write the character");
    }

    @Test
    void declaredEntitiesMayExpandUpToTheLimit() {
        String xml = "<!DOCTYPE a [<!ENTITY e 'abcde'>]>\n<a>&e;&e;</a>";

        assertThat(atRoot(xml, Limits.STANDARD.with(Limit.ENTITY_EXPANSION, 10))
                        .element()
                        .text())
                .isEqualTo("abcdeabcde");
        assertThat(faultOf(atRoot(xml, Limits.STANDARD.with(Limit.ENTITY_EXPANSION, 9))::element))
                .isEqualTo(
                        "in:2:10: entity expansion goes past the limit of 9 characters; raise it with --max-entity-expansion");
    }

    @Test
    void entitiesThatAreExpandedInsideTheDtdCountToo() {
        String xml = "<!DOCTYPE a [<!ENTITY e 'x'>\n<!ATTLIST a b CDATA '&e;&e;'>]><a/>";

        assertThat(faultOf(() -> atRoot(xml, Limits.STANDARD.with(Limit.ENTITY_EXPANSION, 9))))
                .isEqualTo(
                        "in:2:28: entity expansion goes past the limit of 9 characters; raise it with --max-entity-expansion");
    }

    @Test
    void aPageIsLeftToTheHtmlParserOnlyIfItIsMalformed() {
        InputContext context = contextWith(Limits.STANDARD.with(Limit.DEPTH, 1));

        assertThat(XmlParser.readsAsXml(new StringReader("<html><br/></html>"), context, false))
                .isTrue();
        assertThat(XmlParser.readsAsXml(new StringReader("<html><br></html>"), context, false))
                .isFalse();
        assertThat(XmlParser.readsAsXml(new StringReader("<html>".repeat(2_000)), context, false))
                .isTrue();
    }

    @Test
    void anExternalEntityIsRefusedAndNotRead(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("part.txt"), "text");
        String xml = "<!DOCTYPE html [<!ENTITY e SYSTEM '" + file.toUri() + "'>]>\n<html>&e;</html>";

        assertThat(XmlParser.readsAsXml(new StringReader(xml), contextWith(Limits.STANDARD), false))
                .isTrue();
        assertThat(faultOf(atRoot(xml)::element))
                .isEqualTo("in:2:10: the external entity &e; is never fetched; put its text in the document");
    }

    @Test
    void reportsTheExtentOfAFormulaAndThePrefixesInScope() {
        List<Extent> extents = new ArrayList<>();
        String xml = "<a xmlns:p='urn:p'>\n <b>x</b> </a>";
        XmlParser parser = atRoot(xml);
        parser.reportExtentsTo(extents::add);
        parser.nextWhole();
        parser.next();

        parser.element();

        assertThat(extents).singleElement().satisfies(extent -> {
            assertThat(List.of(extent.line(), extent.column())).containsExactly(2, 2);
            assertThat(xml.substring((int) extent.start(), (int) extent.end())).isEqualTo("<b>x</b>");
            assertThat(extent.namespaces().apply("p")).isEqualTo("urn:p");
        });
    }
}
