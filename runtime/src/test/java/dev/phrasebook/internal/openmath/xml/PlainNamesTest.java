package dev.phrasebook.internal.openmath.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.xml.XmlSyntax;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/** Checks the assumptions behind the OpenMath writer's fast paths for names. */
final class PlainNamesTest {
    @Test
    void noBundledSymbolNeedsAnEscape() {
        for (BundledSymbol bundled : BundledSymbol.values()) {
            for (String name : List.of(bundled.symbol().dictionary(), bundled.symbolName())) {
                assertThat(NameEscapes.encode(name)).isEqualTo(name);
            }
        }
    }

    @Test
    void theTablesOfNameCharactersAgreeWithTheJdk() throws Exception {
        Document judge =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
        for (char c = 0; c < 0x100; c++) {
            for (String name : List.of(c + "a", "a" + c)) {
                assertThat(XmlSyntax.isName(name)).as(name).isEqualTo(c != ':' && accepts(judge, name));
            }
        }
    }

    private static boolean accepts(Document judge, String name) {
        try {
            return judge.createElement(name).getTagName().equals(name);
        } catch (DOMException refused) {
            return false;
        }
    }
}
