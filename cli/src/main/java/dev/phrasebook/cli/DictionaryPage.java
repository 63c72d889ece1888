package dev.phrasebook.cli;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.processor.DictionaryDescription;
import dev.phrasebook.processor.SymbolDescription;
import dev.phrasebook.processor.SymbolDescription.Passage;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Renders dictionaries as one self-contained HTML page, with no scripts. All their text is escaped, and formulas are
 * shown as Presentation MathML.
 */
final class DictionaryPage {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <style>
            :root { color-scheme: light dark; }
            body { font-family: system-ui, sans-serif; line-height: 1.45; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; }
            h1, h2, h3, p, dd { overflow-wrap: anywhere; }
            h2 { margin: 2.5rem 0 0.3rem; padding-bottom: 0.3rem; border-bottom: 2px solid #8888; }
            h3 { font: 600 1.1rem ui-monospace, monospace; margin: 1rem 0 0; }
            h3 small, .base { font: 0.85rem system-ui, sans-serif; color: #777; }
            nav p, section p { margin: 0.4rem 0; }
            nav a { margin-right: 0.5rem; text-decoration: none; }
            section { border-bottom: 1px solid #8884; }
            dl { display: grid; grid-template-columns: 6.5rem minmax(0, 1fr); gap: 0.4rem 1rem; align-items: baseline; }
            dt { grid-column: 1; color: #777; }
            dd { grid-column: 2; margin: 0; }
            pre, .formula { overflow: auto hidden; margin: 0; padding: 0.3rem 0.1rem; }
            math { math-style: normal; font-size: 1.15rem; font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math; }
            .flaw { color: #d33; }
            </style>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);
    private final Phrasebook phrasebook =
            Phrasebook.builder().onWarning(attributeNotShown -> {}).build();

    private DictionaryPage() {}

    static String of(List<DictionaryDescription> dictionaries) {
        DictionaryPage page = new DictionaryPage();
        String title = dictionaries.size() == 1
                ? "The dictionary " + dictionaries.get(0).name()
                : dictionaries.size() + " dictionaries";
        page.element("title", title).markup("</head>\n<body>\n").element("h1", title);
        List<String> anchors = anchorsOf(dictionaries);
        page.markup("<nav>\n");
        for (int i = 0; i < dictionaries.size(); i++) {
            page.indexLine(dictionaries.get(i), anchors.get(i));
        }
        page.markup("</nav>\n");
        for (int i = 0; i < dictionaries.size(); i++) {
            page.dictionary(dictionaries.get(i), anchors.get(i));
        }
        return page.markup("</body>\n</html>\n").html.toString();
    }

    /** Returns each dictionary's HTML id: its name, with ~2, ~3 and so on if an earlier one has the same name. */
    private static List<String> anchorsOf(List<DictionaryDescription> dictionaries) {
        Map<String, Integer> seen = new HashMap<>();
        List<String> anchors = new ArrayList<>();
        for (DictionaryDescription dictionary : dictionaries) {
            int count = seen.merge(dictionary.name(), 1, Integer::sum);
            anchors.add(inUrl(dictionary.name()) + (count == 1 ? "" : "~" + count));
        }
        return anchors;
    }

    private void indexLine(DictionaryDescription dictionary, String anchor) {
        markup("<p><b>").link(anchor, dictionary.name()).markup("</b>\n");
        dictionary
                .symbols()
                .forEach(symbol -> link(anchorOf(symbol, anchor), symbol.name()).markup("\n"));
        markup("</p>\n");
    }

    private void dictionary(DictionaryDescription dictionary, String anchor) {
        markup("<h2 id=\"" + anchor + "\">").text(dictionary.name()).markup("</h2>\n<p class=\"base\">");
        text(dictionary.base() + "/" + dictionary.name()).markup("</p>\n").element("p", dictionary.description());
        ContentDictionary declarations = DictionaryOption.declarationsOf(dictionary);
        for (SymbolDescription symbol : dictionary.symbols()) {
            markup("<section id=\"" + anchorOf(symbol, anchor) + "\">\n");
            symbol(symbol, declarations.find(symbol.name()).orElseThrow());
            markup("</section>\n");
        }
    }

    private void symbol(SymbolDescription symbol, Declaration declared) {
        markup("<h3>")
                .text(symbol.name())
                .markup(" <small>")
                .text(symbol.role())
                .markup("</small></h3>\n");
        symbol.paragraphs().forEach(paragraph -> element("p", paragraph));
        markup("<dl>\n");
        Equations.of(declared)
                .ifPresent(equation -> markup("<dt>Definition</dt><dd>")
                        .formula(() -> equation, equation::toString)
                        .markup("</dd>\n"));
        markup("<dt>Signature</dt><dd><code>").text(symbol.signature()).markup("</code></dd>\n<dt>Java</dt><dd>");
        symbol.javaFactory()
                .ifPresent(factory -> markup("<code>")
                        .text(factory + "(" + String.join(", ", symbol.javaAccessors()) + ")")
                        .markup("</code>, "));
        markup("<code>")
                .text(symbol.javaConstant())
                .markup("</code>, class <code>")
                .text(symbol.javaClass())
                .markup("</code></dd>\n");
        statements("Properties", symbol.properties());
        statements("Examples", symbol.examples());
        markup("</dl>\n");
    }

    private void statements(String heading, List<List<Passage>> statements) {
        if (!statements.isEmpty()) {
            element("dt", heading);
        }
        for (List<Passage> statement : statements) {
            markup("<dd>");
            for (Passage passage : statement) {
                if (passage.isFormula()) {
                    formula(() -> phrasebook.read(passage.text()), passage::text);
                } else {
                    text(passage.text() + " ");
                }
            }
            markup("</dd>\n");
        }
    }

    /** Appends a typeset formula. If it cannot be read or typeset, appends the reason and its source instead. */
    private DictionaryPage formula(Supplier<Expr<?>> formula, Supplier<String> source) {
        try {
            return markup("<div class=\"formula\">" + phrasebook.write(formula.get(), Format.PRESENTATION) + "</div>");
        } catch (PhrasebookException e) {
            return markup("<div class=\"flaw\">")
                    .text("This formula cannot be typeset: " + e.reason())
                    .markup("</div>")
                    .element("pre", source.get());
        }
    }

    private DictionaryPage link(String anchor, String text) {
        return markup("<a href=\"#" + anchor + "\">").text(text).markup("</a>");
    }

    private DictionaryPage element(String name, String text) {
        return markup("<" + name + ">").text(text).markup("</" + name + ">\n");
    }

    private DictionaryPage text(String text) {
        return markup(escapeXml10(text));
    }

    private DictionaryPage markup(String markup) {
        html.append(markup);
        return this;
    }

    private static String anchorOf(SymbolDescription symbol, String ofDictionary) {
        return ofDictionary + "/" + inUrl(symbol.name());
    }

    private static String inUrl(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8);
    }
}
