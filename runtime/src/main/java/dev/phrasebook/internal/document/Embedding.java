package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.io.Archive;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.io.CharsetDetection;
import dev.phrasebook.internal.io.Compression;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.PeekedBytes;
import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Copies a document, and replaces each formula with its translation into another XML format. This is {@code --embed}.
 * The output is always UTF-8. {@link XmlEmbedding} and {@link HtmlEmbedding} do the copying.
 */
public final class Embedding {
    /**
     * The kind of document, which decides how UTF-8 must be declared. XML is UTF-8 by default. For a web page that
     * declares no encoding a browser would guess, so such a page gets a {@code <meta charset>}.
     */
    enum Host {
        XML,
        PAGE,
        UNDECLARED_PAGE
    }

    private Embedding() {}

    /**
     * Copies the input to the output with its formulas replaced, and returns the number of formulas.
     *
     * @param forDisplay whether the format is Presentation MathML, in which several formulas of one {@code <math>}
     *     become the rows of a table
     * @throws Fault if the input is not XML or HTML, or cannot be read
     */
    public static long run(
            InputStream input,
            MarkupReaders plainReaders,
            FormulaTranslator translator,
            boolean forDisplay,
            OutputStream output) {
        DocumentIds ids = new DocumentIds();
        MarkupReaders readers = plainReaders.recordingIdsIn(ids);
        try (Documents documents = new Documents(readers)) {
            PeekedBytes bytes = PeekedBytes.of(input);
            Compression.refuseUnsupported(bytes);
            if (Archive.isOne(bytes)) {
                throw new Fault(
                        "an archive cannot have its formulas replaced in place; unpack it, and name its documents");
            }
            boolean declared = CharsetDetection.isDeclared(bytes);
            DecodedText text = DecodedText.of(bytes);
            if (!text.start().startsWith("<")) {
                throw new Fault("only an XML or HTML document can have its formulas replaced in place")
                        .at(text.linesBefore() + 1, 1);
            }
            Host host = !text.isHtml() ? Host.XML : declared ? Host.PAGE : Host.UNDECLARED_PAGE;
            ByteSink sink = new ByteSink(output);
            Replacements replacements = new Replacements(
                    readers,
                    ids,
                    translator,
                    forDisplay,
                    host != Host.XML,
                    text.start().contains("\r\n") ? "\r\n" : "\n");
            documents
                    .open(text, new Documents.Handler<Runnable>() {
                        @Override
                        public Runnable xml(DocumentSeries series) {
                            return () -> XmlEmbedding.run(series, host, readers, replacements, sink);
                        }

                        @Override
                        public Runnable html(HtmlDocument page) {
                            sink.utf8(page.source().startsWith("<?xml") ? "" : text.blankLines());
                            return () -> HtmlEmbedding.run(page, host, readers, replacements, sink);
                        }
                    })
                    .run();
            sink.flush();
            return replacements.count();
        } catch (IOException e) {
            throw Fault.unreadable(e)
                    .in(readers.context().whole(), readers.context().remedies());
        } catch (Fault fault) {
            throw fault.in(readers.context().whole(), readers.context().remedies());
        }
    }
}
