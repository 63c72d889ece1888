package dev.phrasebook.internal.document;

import dev.phrasebook.Format;
import dev.phrasebook.internal.ByteSink;
import dev.phrasebook.internal.Fault;
import dev.phrasebook.internal.Reading;
import dev.phrasebook.internal.input.Bytes;
import dev.phrasebook.internal.input.Spool;
import dev.phrasebook.internal.input.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes a document again with only its formulas replaced. */
public final class Embedding {
    private Embedding() {}

    public static long run(InputStream input, Reading reading, Format format, OutputStream output) {
        ByteSink sink = new ByteSink(output);
        Replacements replacements = new Replacements(reading, format);
        List<Spool> spools = new ArrayList<>();
        try {
            Text text = Text.of(Bytes.of(input));
            if (!text.start().startsWith("<")) {
                throw new Fault("only an XML or HTML document can have its formulas replaced in place")
                        .at(text.linesBefore() + 1, 1);
            }
            Documents.open(text, reading, spools, new Documents.Handler<Runnable>() {
                        @Override
                        public Runnable xml(XmlParser parser) {
                            return new XmlEmbedding(
                                    parser,
                                    reading,
                                    replacements,
                                    sink,
                                    text.start().contains("\r\n") ? "\r\n" : "\n")::run;
                        }

                        @Override
                        public Runnable html(org.jsoup.nodes.Document page) {
                            return () -> HtmlEmbedding.run(page, text.linesBefore(), reading, replacements, sink);
                        }
                    })
                    .run();
        } catch (IOException e) {
            throw Fault.unreadable(e).in(reading.whole());
        } catch (Fault fault) {
            throw fault.in(reading.whole());
        } finally {
            spools.forEach(Spool::close);
        }
        sink.flush();
        return replacements.count();
    }
}
