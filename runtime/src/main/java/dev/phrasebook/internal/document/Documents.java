package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.Spool;
import dev.phrasebook.internal.xml.TagRepairs;
import dev.phrasebook.internal.xml.XmlParser;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a document is XML or HTML. */
public final class Documents {
    private Documents() {}

    /** What is done with a document of either kind. */
    interface Handler<T> {
        T xml(XmlParser parser);

        T html(org.jsoup.nodes.Document page);
    }

    public static FormulaSource open(DecodedText text, MarkupReaders readers) throws IOException {
        if ((text.hadMark() || text.start().contains("<!DOCTYPE")) && !text.isHtml() && !readers.lenient()) {
            return new DocumentSeries(text, readers);
        }
        List<Spool> spools = new ArrayList<>();
        FormulaSource source = open(text, readers, spools, new Handler<>() {
            @Override
            public FormulaSource xml(XmlParser parser) {
                return new XmlDocument(parser, readers);
            }

            @Override
            public FormulaSource html(org.jsoup.nodes.Document page) {
                return Html.formulas(page, text.linesBefore(), readers);
            }
        });
        return new FormulaSource() {
            @Override
            public @Nullable Found next() {
                return source.next();
            }

            @Override
            public void close() {
                spools.forEach(Spool::close);
            }
        };
    }

    /**
     * A page is HTML only if it is not well-formed XML, which takes a first pass to know. The caller closes the
     * spools.
     */
    static <T> T open(DecodedText text, MarkupReaders readers, List<Spool> spools, Handler<T> handler)
            throws IOException {
        if (!text.isHtml()) {
            Reader characters = readers.lenient()
                    ? new TagRepairs(text.restoreIndentation(), text.linesBefore(), readers.context())
                    : text.restoreIndentation();
            return handler.xml(readers.parser(characters, text.linesBefore()));
        }
        Spool spool = new Spool(text.restoreIndentation());
        spools.add(spool);
        try {
            return XmlParser.readsAsXml(spool.open(), readers.context(), readers.lenient())
                    ? handler.xml(readers.parser(spool.open(), text.linesBefore()))
                    : handler.html(Html.parse(spool.open(), readers.limits()));
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }
}
