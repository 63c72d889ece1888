package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.xml.XmlParser;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * Documents in a row that may each have a doctype or a byte-order mark. The parser allows those only at its
 * start, so each document gets a new one, which goes on where the last stopped.
 */
final class DocumentSeries extends SourceSequence {
    private final MarkupReaders readers;
    private Remembering text;
    private int linesBefore;
    private @Nullable XmlParser parser;

    DocumentSeries(DecodedText first, MarkupReaders readers) {
        this.readers = readers;
        this.text = new Remembering(first.restoreIndentation());
        this.linesBefore = first.linesBefore();
    }

    @Override
    @Nullable
    FormulaSource nextSource() {
        if (parser != null && !advance((XMLStreamReader2) parser.cursor())) {
            return null;
        }
        // Comments may follow a root element with nothing after them, which only a parser that has seen a root allows.
        boolean later = parser != null;
        parser = readers.parser(text, linesBefore).setRootOptional(later);
        return new XmlDocument(parser, readers, true);
    }

    /** Moves on to the next root element or what leads up to it, if there is one. */
    private boolean advance(XMLStreamReader2 finished) {
        try {
            if (!finished.isEndElement()) {
                return false;
            }
            linesBefore += finished.getLocationInfo().getEndLocation().getLineNumber() - 1;
            DecodedText rest = text.from(finished.getLocationInfo().getEndingCharOffset());
            linesBefore += rest.linesBefore();
            text = new Remembering(rest.restoreIndentation());
            return !rest.start().isEmpty();
        } catch (IOException e) {
            throw Fault.unreadable(e);
        } catch (XMLStreamException e) {
            throw new IllegalStateException("an end tag has nothing left to parse", e);
        }
    }

    /** Keeps the last chunk that it gave, in which the parser has stopped. */
    private static final class Remembering extends Reader {
        private final DecodedText source;
        private String last = "";
        private long offsetOfLast;

        Remembering(DecodedText source) {
            this.source = source;
        }

        DecodedText from(long offset) throws IOException {
            return source.after(last.substring((int) (offset - offsetOfLast)));
        }

        @Override
        public int read(char[] target, int from, int length) throws IOException {
            int count = source.read(target, from, length);
            if (count > 0) {
                offsetOfLast += last.length();
                last = new String(target, from, count);
            }
            return count;
        }

        @Override
        public void close() {}
    }
}
