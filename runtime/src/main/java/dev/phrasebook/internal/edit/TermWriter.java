package dev.phrasebook.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.model.Expr;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes the new terms of one document in a given format. A rule produces the same term at each match, so small terms
 * are cached.
 */
final class TermWriter {
    private static final int MOST_REMEMBERED = 64;
    private static final int MOST_NODES_IN_REMEMBERED = 200;

    /**
     * A term as its format writes it, with no prefix or layout yet.
     *
     * @param meaning the term that the markup means. It has definitions in place of symbols that the format lacks
     * @param isContextFree whether the term has only {@link ContextFreeTerms}
     */
    record Result(SourceElement markup, Expr<?> meaning, boolean isContextFree) {}

    private record Request(XmlFormat format, Expr<?> term, boolean isWhole, boolean isInPage) {}

    private final Limits limits;
    private final Map<Request, Result> remembered = new HashMap<>();

    TermWriter(Limits limits) {
        this.limits = limits;
    }

    Result write(XmlFormat format, Formula term, boolean isWhole, boolean isInPage) {
        Request request = new Request(format, term.expr(), isWhole, isInPage);
        Result known = remembered.get(request);
        if (known != null) {
            return known;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteSink sink = new ByteSink(bytes);
        Expr<?> meaning = format.writeTerm(term, isWhole, new XmlOut(sink, false, limits).setInPage(isInPage));
        sink.flush();
        Result result = new Result(
                MarkupScanner.scan(bytes.toString(UTF_8), 0).children.get(0),
                meaning,
                ContextFreeTerms.includeAllOf(term.expr()));
        // Cache only context-free terms: writing any other may give a warning, which must be repeated at each match.
        if (result.isContextFree() && meaning.size() <= MOST_NODES_IN_REMEMBERED) {
            if (remembered.size() == MOST_REMEMBERED) {
                remembered.clear();
            }
            remembered.put(request, result);
        }
        return result;
    }
}
