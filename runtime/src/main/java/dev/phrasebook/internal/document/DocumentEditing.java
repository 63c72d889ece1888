package dev.phrasebook.internal.document;

import dev.phrasebook.HostElement;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.edit.FormulaPlace;
import dev.phrasebook.internal.edit.SourceMarkup;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.SplicedCopy;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Extent;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies a document byte for byte, and lets an editor change the markup of its formulas on the way. */
public final class DocumentEditing {
    /** How many characters before a formula's element are kept, so that its indentation can be seen. */
    private static final int LOOK_BACK = 256;

    /** Called for each formula. To change the formula, it edits {@link FormulaPlace#markup}. */
    public interface Editor {
        void edit(FormulaSource.Found formula, FormulaPlace place);
    }

    private final MarkupReaders readers;
    private final SplicedCopy copy;
    private final FragmentReader fragments;
    private final boolean isPage;

    /**
     * The positions of islands that the parser has read and the editor has not reached. There may be several, since the
     * parser reads ahead to resolve {@code <share>}.
     */
    private final Deque<Extent> extents = new ArrayDeque<>();

    /** The position of the island that holds the formula being edited. */
    private @Nullable Extent current;

    /** The source text of the current island, or null until the editor asks for it. */
    private @Nullable SourceMarkup markup;

    private DocumentEditing(MarkupReaders readers, SplicedCopy copy, boolean isPage) {
        this.readers = readers;
        this.copy = copy;
        this.fragments = new FragmentReader(readers.silent());
        this.isPage = isPage;
    }

    /**
     * Copies the input to the output, and calls the editor for each formula.
     *
     * @throws Fault if the input is not XML or HTML, or cannot be read
     */
    public static void run(InputStream input, MarkupReaders readers, Editor editor, OutputStream output) {
        try (Documents documents = new Documents(readers);
                SplicedCopy copy = new SplicedCopy(input, output)) {
            DecodedText text = DecodedText.of(copy.input());
            if (!text.start().startsWith("<")) {
                throw new Fault("only an XML or HTML document can be edited; convert applies rules to other input")
                        .at(text.linesBefore() + 1, 1);
            }
            DocumentEditing editing = new DocumentEditing(readers, copy, text.isHtml());
            editing.editAll(documents.openWithoutRepairs(text, editing.new Opener(text)), editor);
        } catch (IOException e) {
            throw Fault.unreadable(e)
                    .in(readers.context().whole(), readers.context().remedies());
        } catch (Fault fault) {
            throw fault.in(readers.context().whole(), readers.context().remedies());
        }
    }

    private void editAll(FormulaSource formulas, Editor editor) throws IOException {
        for (FormulaSource.Found found = formulas.next(); found != null; found = formulas.next()) {
            long start =
                    SourceMarkup.order(found.position().line(), found.position().column());
            while (!extents.isEmpty()
                    && SourceMarkup.order(
                                    extents.element().line(), extents.element().column())
                            <= start) {
                splice();
                current = extents.pop();
                if (current.isInText()) {
                    copy.copyTo(current.start() - LOOK_BACK);
                }
            }
            editor.edit(found, new Place(found));
        }
        splice();
        copy.finish();
    }

    /** Writes the current island with its edits, if the editor has asked for its text. */
    private void splice() throws IOException {
        if (current != null && markup != null) {
            copy.replace(current.start(), current.end(), markup.edited());
        }
        markup = null;
    }

    private @Nullable SourceMarkup currentMarkup() {
        if (markup == null && current != null && current.isInText()) {
            try {
                SplicedCopy.Excerpt excerpt = copy.peek(current.end());
                markup = new SourceMarkup(
                        excerpt.text(), (int) (current.start() - excerpt.offset()), current.line(), current.column());
            } catch (IOException e) {
                throw Fault.unreadable(e);
            }
        }
        return markup;
    }

    /** Opens the formulas of an XML or HTML document, and collects the positions of its islands. */
    private final class Opener implements Documents.Handler<FormulaSource> {
        private final DecodedText text;

        Opener(DecodedText text) {
            this.text = text;
        }

        @Override
        public FormulaSource xml(DocumentSeries series) {
            series.reportExtentsTo(extents::add);
            return series.formulas();
        }

        @Override
        public FormulaSource html(HtmlDocument page) {
            page.extents().forEach(extent -> extents.add(extent.shiftedBy(text.offset())));
            return page.formulas(readers);
        }
    }

    /** Answers the editor's questions about the surroundings of one formula. */
    private final class Place implements FormulaPlace {
        private final FormulaSource.Found formula;

        Place(FormulaSource.Found formula) {
            this.formula = formula;
        }

        @Override
        public @Nullable SourceMarkup markup() {
            return currentMarkup();
        }

        @Override
        public String namespaceOf(String prefix) {
            return current == null
                    ? ""
                    : TreeBuilder.orEmpty(current.namespaces().apply(prefix));
        }

        @Override
        public String base() {
            String base = Symbol.STANDARD_BASE;
            for (HostElement element : formula.enclosing()) {
                base = element.attribute(InheritedBase.ATTRIBUTE).orElse(base);
            }
            return base;
        }

        @Override
        public boolean isInPage() {
            return isPage;
        }

        @Override
        public @Nullable Expr<?> read(String text, boolean isOpenMath, Map<String, String> declarations) {
            return fragments.read(text, isOpenMath, declarations, this::namespaceOf);
        }
    }
}
