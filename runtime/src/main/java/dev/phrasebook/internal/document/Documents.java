package dev.phrasebook.internal.document;

import dev.phrasebook.internal.FormulaSource;
import dev.phrasebook.internal.Reading;
import dev.phrasebook.internal.input.Prolog;
import dev.phrasebook.internal.input.Spool;
import dev.phrasebook.internal.input.Text;
import dev.phrasebook.internal.lenient.TagRepairs;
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

    public static FormulaSource open(Text text, Reading reading) throws IOException {
        if ((text.hadMark() || text.start().contains("<!DOCTYPE"))
                && !Prolog.isHtml(text.start())
                && !reading.settings().lenient()) {
            return new DocumentSeries(text, reading);
        }
        List<Spool> spools = new ArrayList<>();
        FormulaSource source = open(text, reading, spools, new Handler<>() {
            @Override
            public FormulaSource xml(XmlParser parser) {
                return new XmlDocument(parser, reading);
            }

            @Override
            public FormulaSource html(org.jsoup.nodes.Document page) {
                return Html.formulas(page, text.linesBefore(), reading);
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

    /** A page is HTML only if it is not well-formed XML, which takes a first pass to know. The caller closes the spools. */
    static <T> T open(Text text, Reading reading, List<Spool> spools, Handler<T> handler) throws IOException {
        if (!Prolog.isHtml(text.start())) {
            Reader characters = reading.settings().lenient()
                    ? new TagRepairs(text.restoreIndentation(), text.linesBefore(), reading)
                    : text.restoreIndentation();
            return handler.xml(new XmlParser(characters, text.linesBefore(), reading));
        }
        Spool spool = new Spool(text.restoreIndentation());
        spools.add(spool);
        try {
            return XmlParser.readsAsXml(spool.open(), reading)
                    ? handler.xml(new XmlParser(spool.open(), text.linesBefore(), reading))
                    : handler.html(Html.parse(spool.open(), reading.limits()));
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }
}
