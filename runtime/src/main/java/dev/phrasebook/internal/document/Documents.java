package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.Spool;
import dev.phrasebook.internal.xml.TagRepairs;
import dev.phrasebook.internal.xml.XmlParser;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decides whether a document is XML or HTML. It holds a page until it is closed. */
public final class Documents implements AutoCloseable {
    private final MarkupReaders readers;
    private @Nullable Spool spool;

    /** What is done with a document of either kind. */
    interface Handler<T> {
        T xml(DocumentSeries series);

        T html(HtmlPage page);
    }

    Documents(MarkupReaders readers) {
        this.readers = readers;
    }

    public static FormulaSource open(DecodedText text, MarkupReaders readers) throws IOException {
        Documents documents = new Documents(readers);
        FormulaSource source = documents.open(text, new Handler<>() {
            @Override
            public FormulaSource xml(DocumentSeries series) {
                return series.formulas();
            }

            @Override
            public FormulaSource html(HtmlPage page) {
                return page.formulas(readers);
            }
        });
        return new FormulaSource() {
            @Override
            public @Nullable Found next() {
                return source.next();
            }

            @Override
            public void close() {
                documents.close();
            }
        };
    }

    /** Opens a document, and in lenient reading repairs its tags. */
    <T> T open(DecodedText text, Handler<T> handler) throws IOException {
        if (!readers.lenient() || text.isHtml()) {
            return openWithoutRepairs(text, handler);
        }
        TagRepairs repaired = new TagRepairs(text.restoreIndentation(), text.linesBefore(), readers.context());
        return handler.xml(new DocumentSeries(text.replacedBy(repaired), readers));
    }

    /** A page is HTML only if it is not well-formed XML, which takes a first pass to know. */
    <T> T openWithoutRepairs(DecodedText text, Handler<T> handler) throws IOException {
        if (!text.isHtml()) {
            return handler.xml(new DocumentSeries(text, readers));
        }
        Spool page = new Spool(text.restoreIndentation());
        spool = page;
        try {
            return XmlParser.readsAsXml(page.open(), readers.context().silent(), readers.lenient())
                    ? handler.xml(new DocumentSeries(text.replacedBy(page.open()), readers))
                    : handler.html(new HtmlPage(page.open(), text.linesBefore(), readers.limits()));
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public void close() {
        if (spool != null) {
            spool.close();
        }
    }
}
