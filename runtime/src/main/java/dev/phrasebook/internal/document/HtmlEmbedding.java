package dev.phrasebook.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.mathml.read.MathScope;
import dev.phrasebook.internal.xml.Element;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.DocumentType;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;

/**
 * Does the work of {@link Embedding} for a web page that is not well-formed XML. It copies the source text, and changes
 * only the formulas and the declared encoding.
 */
final class HtmlEmbedding {
    /** Text that takes the place of the source between two offsets. */
    private record Edit(int from, int to, String text) {}

    private final HtmlDocument page;
    private final MarkupReaders readers;
    private final Replacements replacements;
    private final List<Edit> edits = new ArrayList<>();

    private HtmlEmbedding(HtmlDocument page, MarkupReaders readers, Replacements replacements) {
        this.page = page;
        this.readers = readers;
        this.replacements = replacements;
    }

    static void run(
            HtmlDocument page, Embedding.Host kind, MarkupReaders readers, Replacements replacements, ByteSink sink) {
        HtmlEmbedding embedding = new HtmlEmbedding(page, readers, replacements);
        embedding.declareEncoding(kind);
        page.document()
                .select("[id]")
                .forEach(element -> replacements.ids().reserve(element.id(), () -> page.copy(element)));
        page.islands().forEach(embedding::replace);
        embedding.write(sink);
    }

    /** Changes each declared encoding to UTF-8, and adds a {@code <meta>} if the page declares none. */
    private void declareEncoding(Embedding.Host kind) {
        if (kind == Embedding.Host.UNDECLARED_PAGE) {
            // Insert after the last of doctype, <html> and <head> that is in the source. The parser invents missing
            // ones.
            int at = Stream.concat(
                            page.document().childNodes().stream().filter(DocumentType.class::isInstance),
                            Stream.of(page.document().child(0), page.document().head()))
                    .map(Node::sourceRange)
                    .filter(range -> range.isTracked() && !range.isImplicit())
                    .mapToInt(Range::endPos)
                    .max()
                    .orElse(0);
            edits.add(new Edit(at, at, EncodingDeclarations.META));
        }
        for (org.jsoup.nodes.Element meta : page.document().getElementsByTag("meta")) {
            Range tag = meta.sourceRange();
            edits.add(new Edit(
                    tag.startPos(),
                    tag.endPos(),
                    EncodingDeclarations.inMeta(page.source().substring(tag.startPos(), tag.endPos()))));
        }
    }

    private void replace(org.jsoup.nodes.Element island) {
        Element copy = page.copy(island);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteSink markup = new ByteSink(bytes);
        boolean keepsTags = copy.is("math") && replacements.keepsMath();
        if (copy.is("math")) {
            MathScope scope = readers.mathml().math(copy);
            MathScope.Child first = scope.nextChild();
            if (keepsTags && !scope.holdsContent()) {
                replacements.leaveAlone(first);
                return;
            }
            replacements.replaceMath(copy, scope, first, List.of(), HtmlDocument.baseAt(island), markup);
        } else {
            replacements.replaceIsland(copy, Islands.Kind.OPENMATH, HtmlDocument.baseAt(island), markup);
        }
        markup.flush();
        Range start = island.sourceRange();
        Range end = island.endSourceRange();
        edits.add(new Edit(
                keepsTags ? start.endPos() : start.startPos(),
                keepsTags ? end.startPos() : end.endPos(),
                bytes.toString(UTF_8)));
    }

    private void write(ByteSink sink) {
        edits.sort(Comparator.comparingInt(Edit::from));
        int done = 0;
        for (Edit edit : edits) {
            // Skip the edit of a <meta> inside a formula, since the whole formula has been replaced.
            if (edit.from() >= done) {
                copy(done, edit.from(), sink);
                sink.utf8(edit.text());
                done = edit.to();
            }
        }
        copy(done, page.source().length(), sink);
    }

    private void copy(int from, int to, ByteSink sink) {
        String typed = page.source().substring(from, to);
        sink.utf8(from == 0 ? EncodingDeclarations.inProlog(typed) : typed);
    }
}
