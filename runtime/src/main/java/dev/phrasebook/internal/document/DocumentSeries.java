package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.RecordedText;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Extent;
import dev.phrasebook.internal.xml.XmlParser;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Documents in a row, each of which may have a declaration, a doctype or a byte-order mark. The parser allows those only
 * at its start, so a new one goes on where the last has stopped.
 */
final class DocumentSeries {
    private final MarkupReaders readers;
    private DecodedText rest;
    private RecordedText text;
    private int linesBefore;
    private @Nullable XmlParser parser;
    private @Nullable String encoding;
    private @Nullable Consumer<Extent> extents;

    /** How many characters of the input stand before the current parser's text. */
    private long offset;

    DocumentSeries(DecodedText first, MarkupReaders readers) {
        this.readers = readers;
        this.rest = first;
        this.text = new RecordedText(first.restoreIndentation());
        this.linesBefore = first.linesBefore();
        this.offset = first.offset();
    }

    /** Reports where in the whole input each element stands that is read as a formula. */
    void reportExtentsTo(Consumer<Extent> listener) {
        extents = listener;
    }

    FormulaSource formulas() {
        return new SourceSequence() {
            @Override
            @Nullable
            FormulaSource nextSource() {
                XmlParser next = canReuseParser() ? parser : nextParser();
                return next == null ? null : new XmlDocument(next, readers);
            }
        };
    }

    /** A parser for what follows the last root element, or null if that is only white space. */
    @Nullable
    XmlParser nextParser() {
        boolean later = parser != null;
        if (parser != null && !advance(parser)) {
            return null;
        }
        // Comments may follow a root element with nothing after them, which only a parser that has seen a root allows.
        parser = readers.parser(text, linesBefore).setRootOptional(later);
        Consumer<Extent> listener = extents;
        if (listener != null) {
            parser.reportExtentsTo(extent -> listener.accept(extent.shiftedBy(offset)));
        }
        requireSameEncoding(parser.cursor().getCharacterEncodingScheme());
        return parser;
    }

    /** What the current parser reads. */
    RecordedText text() {
        return text;
    }

    /** The blank lines before that, which no parser sees. */
    String blankLines() {
        return rest.blankLines();
    }

    /** Most documents in a row are small and have no prolog, and a parser for each would take longer than reading them. */
    private boolean canReuseParser() {
        try {
            return parser != null
                    && parser.cursor().isEndElement()
                    && !parser.hasSeenDoctype()
                    && text.startTagFollows(parser.endOffset());
        } catch (IOException e) {
            throw Fault.unreadable(e);
        }
    }

    /** Moves on to the next root element or what leads up to it, if there is one. */
    private boolean advance(XmlParser finished) {
        try {
            boolean afterRoot = finished.cursor().isEndElement();
            if (afterRoot) {
                linesBefore += finished.endLine() - 1;
                offset += finished.endOffset();
            }
            rest = afterRoot ? text.restFrom(finished.endOffset()) : DecodedText.of("");
            finished.close();
            linesBefore += rest.linesBefore();
            text = new RecordedText(rest.restoreIndentation());
            offset += rest.offset();
            return !rest.start().isEmpty();
        } catch (IOException e) {
            throw Fault.unreadable(e);
        }
    }

    /** One input is decoded in one way, which its first document has chosen. */
    private void requireSameEncoding(@Nullable String declared) {
        if (encoding == null) {
            encoding = Objects.requireNonNullElse(declared, "UTF-8");
        } else if (declared != null && !declared.equalsIgnoreCase(encoding) && !declared.equalsIgnoreCase("US-ASCII")) {
            throw new Fault(
                            "this document declares another encoding than the first of this input; give each as a file of its own")
                    .at(linesBefore + 1, 1);
        }
    }
}
