package dev.phrasebook.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.mathml.read.MathScope;
import dev.phrasebook.internal.xml.Element;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;

/** Replaces the formulas of a page that is not well-formed XML. The page comes out as a browser would have read it. */
final class HtmlEmbedding {
    private HtmlEmbedding() {}

    static void run(Document page, int linesBefore, MarkupReaders readers, Replacements replacements, ByteSink sink) {
        for (org.jsoup.nodes.Element island : Html.islands(page)) {
            Element copy = Html.copy(island, linesBefore, readers.limits());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ByteSink markup = new ByteSink(bytes);
            if (copy.is("math")) {
                MathScope scope = readers.mathml().math(copy);
                replacements.ofMath(copy, scope, scope.nextChild(), List.of(), markup);
            } else {
                replacements.ofIsland(copy, Islands.Kind.OPENMATH, markup);
            }
            markup.flush();
            DataNode replacement = new DataNode(bytes.toString(UTF_8));
            if (copy.is("math") && replacements.keepsMath()) {
                island.empty().appendChild(replacement);
            } else {
                island.replaceWith(replacement);
            }
        }
        page.select("meta")
                .forEach(meta -> meta.attributes()
                        .asList()
                        .forEach(one -> meta.attr(one.getKey(), inUtf8(one.getKey(), one.getValue()))));
        page.outputSettings().prettyPrint(false).charset(UTF_8);
        sink.utf8(page.outerHtml());
    }

    /** The value of an attribute of {@code <meta>}, with any encoding that it names changed to that of the output. */
    static String inUtf8(String name, String value) {
        if (name.equalsIgnoreCase("charset")) {
            return value.equalsIgnoreCase("utf-8") ? value : "utf-8";
        }
        return name.equalsIgnoreCase("content")
                ? value.replaceFirst("(?i)^(\\w+/[\\w+]+;\\s*charset=)(?!utf-8)[\\w-]+", "$1utf-8")
                : value;
    }
}
