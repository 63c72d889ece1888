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
 * Reads XML documents that follow one another in one input. Each may start with an XML declaration, a doctype or a
 * byte-order mark. A parser accepts those only at the start of its input, so a new parser takes over where the last one
 * stopped.
 */
final class DocumentSeries {
    private final MarkupReaders readers;
    private DecodedText rest;
    private RecordedText text;
    private int linesBefore;
    private @Nullable XmlParser parser;
    private @Nullable String encoding;
    private @Nullable Consumer<Extent> extents;

    /** The number of characters of the input before the current parser's text. */
    private long offset;

    DocumentSeries(DecodedText first, MarkupReaders readers) {
        this.readers = readers;
        this.rest = first;
        this.text = new RecordedText(first.restoreIndentation());
        this.linesBefore = first.linesBefore();
        this.offset = first.offset();
    }

    /** Tells the listener the position of each island that is read, counted from the start of the whole input. */
    void reportExtentsTo(Consumer<Extent> listener) {
        extents = listener;
    }

    /** Returns the formulas of all the documents, in order. */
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

    /** Starts a parser for the next document. Returns null if only white space follows the last root element. */
    @Nullable
    XmlParser nextParser() {
        boolean later = parser != null;
        if (parser != null && !advance(parser)) {
            return null;
        }
        // Only comments may be left after the last root element. A new parser has not seen that root, so it must not
        // require one.
        parser = readers.parser(text, linesBefore).setRootOptional(later);
        Consumer<Extent> listener = extents;
        if (listener != null) {
            parser.reportExtentsTo(extent -> listener.accept(extent.shiftedBy(offset)));
        }
        requireSameEncoding(parser.cursor().getCharacterEncodingScheme());
        return parser;
    }

    /** The text that the current parser reads. */
    RecordedText text() {
        return text;
    }

    /** The blank lines before {@link #text}, which were skipped before the parser started. */
    String blankLines() {
        return rest.blankLines();
    }

    /**
     * Whether the current parser can read the next document too, because it has seen no doctype and a start tag comes
     * next. Most documents in a series are small, and starting a parser for each would take longer than reading them.
     */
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

    /** Closes a parser, and moves to the text after its root element. Returns false if none is left. */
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

    /** Rejects a document that declares another encoding than the first, by which the whole input is decoded. */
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
