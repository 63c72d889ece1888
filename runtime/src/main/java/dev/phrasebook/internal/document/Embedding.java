package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.PeekedBytes;
import dev.phrasebook.internal.io.Spool;
import dev.phrasebook.internal.xml.XmlParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes a document again with only its formulas replaced. */
public final class Embedding {
    private Embedding() {}

    public static long run(
            InputStream input,
            MarkupReaders readers,
            FormulaTranslator translator,
            boolean forDisplay,
            OutputStream output) {
        ByteSink sink = new ByteSink(output);
        Replacements replacements = new Replacements(readers, translator, forDisplay);
        List<Spool> spools = new ArrayList<>();
        try {
            PeekedBytes bytes = PeekedBytes.of(input);
            if (bytes.isArchive()) {
                throw new Fault(
                        "an archive cannot have its formulas replaced in place; unpack it, and name its documents");
            }
            DecodedText text = DecodedText.of(bytes);
            if (!text.start().startsWith("<")) {
                throw new Fault("only an XML or HTML document can have its formulas replaced in place")
                        .at(text.linesBefore() + 1, 1);
            }
            Documents.open(text, readers, spools, new Documents.Handler<Runnable>() {
                        @Override
                        public Runnable xml(XmlParser parser) {
                            return new XmlEmbedding(
                                    parser,
                                    readers,
                                    replacements,
                                    sink,
                                    text.start().contains("\r\n") ? "\r\n" : "\n")::run;
                        }

                        @Override
                        public Runnable html(org.jsoup.nodes.Document page) {
                            return () -> HtmlEmbedding.run(page, text.linesBefore(), readers, replacements, sink);
                        }
                    })
                    .run();
        } catch (IOException e) {
            throw Fault.unreadable(e).in(readers.context().whole());
        } catch (Fault fault) {
            throw fault.in(readers.context().whole());
        } finally {
            spools.forEach(Spool::close);
        }
        sink.flush();
        return replacements.count();
    }
}
