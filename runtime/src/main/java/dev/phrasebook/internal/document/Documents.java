package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.Spool;
import dev.phrasebook.internal.xml.TagRepairs;
import dev.phrasebook.internal.xml.XmlParser;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Opens a document with the XML parser or the HTML parser, whichever it needs. A web page is read twice to decide that,
 * so it is buffered until this object is closed.
 */
public final class Documents implements AutoCloseable {
    private final MarkupReaders readers;
    private @Nullable Spool spool;

    /** Receives the opened document, through one method for each kind of parser. */
    interface Handler<T> {
        T xml(DocumentSeries series);

        T html(HtmlDocument page);
    }

    Documents(MarkupReaders readers) {
        this.readers = readers;
    }

    /** Returns the formulas of an XML or HTML document. The caller must close the result. */
    public static FormulaSource open(DecodedText text, MarkupReaders readers) throws IOException {
        Documents documents = new Documents(readers);
        FormulaSource source = documents.open(text, new Handler<>() {
            @Override
            public FormulaSource xml(DocumentSeries series) {
                return series.formulas();
            }

            @Override
            public FormulaSource html(HtmlDocument page) {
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

    /** Opens a document. In lenient mode, malformed tags are repaired first, unless it is a web page. */
    <T> T open(DecodedText text, Handler<T> handler) throws IOException {
        if (!readers.lenient() || text.isHtml()) {
            return openWithoutRepairs(text, handler);
        }
        TagRepairs repaired = new TagRepairs(text.restoreIndentation(), text.linesBefore(), readers.context());
        return handler.xml(new DocumentSeries(text.replacedBy(repaired), readers));
    }

    /**
     * Opens a document with its text unchanged. A web page goes to the HTML parser only if a first pass shows that it
     * is not well-formed XML.
     */
    <T> T openWithoutRepairs(DecodedText text, Handler<T> handler) throws IOException {
        if (!text.isHtml()) {
            return handler.xml(new DocumentSeries(text, readers));
        }
        Spool page = new Spool(text.restoreIndentation());
        spool = page;
        try {
            return XmlParser.readsAsXml(page.open(), readers.context().silent(), readers.lenient())
                    ? handler.xml(new DocumentSeries(text.replacedBy(page.open()), readers))
                    : handler.html(new HtmlDocument(page.open(), text.linesBefore(), readers.limits()));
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
