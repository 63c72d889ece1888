package dev.phrasebook.internal.document;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.io.RecordedText;
import dev.phrasebook.internal.mathml.read.MathScope;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlParser;
import dev.phrasebook.internal.xml.XmlSyntax;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;

/**
 * Does the work of {@link Embedding} for well-formed XML. It streams the source text to the output, and passes each
 * island to {@link Replacements}.
 */
final class XmlEmbedding {
    private final XmlParser parser;
    private final XMLStreamReader cursor;
    private final HostMarkup host;
    private final MarkupReaders readers;
    private final Replacements replacements;
    private final ByteSink sink;
    private final Embedding.Host kind;
    private final XmlHost around = new XmlHost();
    /** Whether a {@code <meta charset>} must still be added: first in {@code <head>}, or else first in the root. */
    private boolean lacksMeta;

    private XmlEmbedding(
            XmlParser parser,
            RecordedText text,
            Embedding.Host kind,
            MarkupReaders readers,
            Replacements replacements,
            ByteSink sink) {
        this.parser = parser;
        this.cursor = parser.cursor();
        this.host = new HostMarkup(parser, text);
        this.kind = kind;
        this.lacksMeta = kind == Embedding.Host.UNDECLARED_PAGE;
        this.readers = readers;
        this.replacements = replacements;
        this.sink = sink;
    }

    static void run(
            DocumentSeries series,
            Embedding.Host kind,
            MarkupReaders readers,
            Replacements replacements,
            ByteSink sink) {
        series.text().holdFrom(0);
        XmlParser parser = series.nextParser();
        // Nothing may come before the first XML declaration.
        sink.utf8(parser == null || parser.cursor().getVersion() != null ? "" : series.blankLines());
        while (parser != null) {
            new XmlEmbedding(parser, series.text(), kind, readers, replacements, sink).document();
            parser = series.nextParser();
            sink.utf8(series.blankLines());
        }
    }

    private void document() {
        sink.utf8(EncodingDeclarations.inProlog(host.declaration()));
        int event;
        do {
            sink.mark();
            event = parser.nextWhole();
            if (event == XMLStreamConstants.START_ELEMENT) {
                element();
            } else {
                sink.utf8(host.copy());
                if (event == XMLStreamConstants.END_ELEMENT) {
                    around.leave();
                }
            }
        } while (event != XMLStreamConstants.END_DOCUMENT && !(cursor.isEndElement() && around.depth() == 0));
    }

    private void element() {
        String name = cursor.getLocalName();
        replacements.ids().reserve(cursor.getAttributeValue(null, "id"), parser::startTag);
        if (lacksMeta && around.depth() == 1 && !(name.equals("head") && !parser.isEmptyElement())) {
            sink.ascii(EncodingDeclarations.META);
            lacksMeta = false;
        }
        Islands.Kind island = around.kindAt(cursor);
        switch (island) {
            case MATH -> math();
            case OPENMATH, EXPRESSION -> {
                host.forget();
                replacements.replaceIsland(around.base().applyTo(parser.element()), island, around.base(), sink);
                host.skip();
            }
            case NONE -> hostElement(name);
        }
    }

    private void hostElement(String name) {
        boolean meta = name.equalsIgnoreCase("meta")
                && (kind != Embedding.Host.XML || XmlSyntax.XHTML.equals(cursor.getNamespaceURI()));
        sink.utf8(meta ? EncodingDeclarations.inMeta(host.copy()) : host.copy());
        if (lacksMeta && around.depth() == 1) {
            sink.ascii(EncodingDeclarations.META);
            lacksMeta = false;
        }
        around.enter(cursor);
    }

    private void math() {
        Element math = parser.startTag();
        boolean inNamespace = TreeBuilder.orEmpty(cursor.getPrefix()).isEmpty();
        if (replacements.keepsMath()) {
            sink.utf8(host.copy());
        } else {
            parser.refuseUnknownEntities();
            host.skip();
        }
        // A <math> with only presentation is copied unchanged, but that is known only once its first part has been
        // read. Until then, buffer the comments and white space between its children.
        StringBuilder between = new StringBuilder();
        Consumer<String> waiting = between::append;
        AtomicReference<Consumer<String>> out = new AtomicReference<>(waiting);
        MathScope scope = readers.mathml()
                .math(
                        parser,
                        () -> requireNonNull(out.get())
                                .accept(host.serialized().replace("\n", replacements.lineEnd())));
        MathScope.Child first = scope.nextChild();
        String typed = replacements.keepsMath() && !scope.holdsContent() ? host.sourceSinceLast() : null;
        if (typed != null) {
            replacements.leaveAlone(first);
            sink.utf8(typed);
        } else {
            host.forget();
            sink.utf8(between.toString());
            out.set(sink::utf8);
            replacements.replaceMath(
                    math, scope, first, inNamespace ? List.of() : Replacements.MATHML_NAMESPACE, around.base(), sink);
            sink.utf8(replacements.keepsMath() ? host.serialized() : "");
        }
        host.skip();
    }
}
