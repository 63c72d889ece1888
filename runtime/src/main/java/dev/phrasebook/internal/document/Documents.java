package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.Prolog;
import dev.phrasebook.internal.io.Spool;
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

    public static FormulaSource open(DecodedText text, InputContext context) throws IOException {
        if ((text.hadMark() || text.start().contains("<!DOCTYPE"))
                && !Prolog.isHtml(text.start())
                && !context.settings().lenient()) {
            return new DocumentSeries(text, context);
        }
        List<Spool> spools = new ArrayList<>();
        FormulaSource source = open(text, context, spools, new Handler<>() {
            @Override
            public FormulaSource xml(XmlParser parser) {
                return new XmlDocument(parser, context);
            }

            @Override
            public FormulaSource html(org.jsoup.nodes.Document page) {
                return Html.formulas(page, text.linesBefore(), context);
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
    static <T> T open(DecodedText text, InputContext context, List<Spool> spools, Handler<T> handler)
            throws IOException {
        if (!Prolog.isHtml(text.start())) {
            Reader characters = context.settings().lenient()
                    ? new TagRepairs(text.restoreIndentation(), text.linesBefore(), context)
                    : text.restoreIndentation();
            return handler.xml(new XmlParser(characters, text.linesBefore(), context));
        }
        Spool spool = new Spool(text.restoreIndentation());
        spools.add(spool);
        try {
            return XmlParser.readsAsXml(spool.open(), context)
                    ? handler.xml(new XmlParser(spool.open(), text.linesBefore(), context))
                    : handler.html(Html.parse(spool.open(), context.limits()));
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }
}
