package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.mathml.read.MathScope;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the converted markup that replaces each {@code <math>}, {@code <OMOBJ>} or bare expression of a document. Both
 * {@link XmlEmbedding} and {@link HtmlEmbedding} use it.
 */
final class Replacements {
    static final List<Markup.Attribute> MATHML_NAMESPACE =
            List.of(new Markup.Attribute("", "", "xmlns", XmlSyntax.MATHML));

    private final MarkupReaders readers;
    private final FormulaTranslator translator;
    private final XmlFormat format;
    private final boolean forDisplay;
    private final boolean inPage;
    private final String lineEnd;
    private final KeptIds ids;
    private long count;

    Replacements(
            MarkupReaders readers,
            DocumentIds documentIds,
            FormulaTranslator translator,
            boolean forDisplay,
            boolean inPage,
            String lineEnd) {
        this.inPage = inPage;
        this.lineEnd = lineEnd;
        this.readers = readers;
        this.ids = new KeptIds(readers.context(), documentIds);
        this.translator = translator;
        this.format = translator.format();
        this.forDisplay = forDisplay;
    }

    KeptIds ids() {
        return ids;
    }

    /** The number of formulas so far, including those left as they were. */
    long count() {
        return count;
    }

    /** The document's line ending. It must be restored in text from the parser, which turns each into a line feed. */
    String lineEnd() {
        return lineEnd;
    }

    /**
     * Counts a {@code <math>} that has only presentation markup, which the caller copies unchanged. Warns of content
     * elements inside that markup.
     *
     * @param presentation its one part, or null if it is empty
     */
    void leaveAlone(MathScope.@Nullable Child presentation) {
        if (presentation != null) {
            count++;
            warnOfContentIn(presentation);
        }
    }

    /** Whether the target format is MathML, so that the {@code <math>} tags stay and only their content changes. */
    boolean keepsMath() {
        return format.isMathml();
    }

    /**
     * Writes the replacement for the content of a {@code <math>}. For display, several formulas become the rows of an
     * {@code <mtable>}, unless the author has put something between the first two. Presentation markup is copied.
     *
     * @param first the first part, which the caller has already taken from the scope
     * @param attributes the namespace declaration that new elements need, if the {@code <math>} has a prefix
     */
    void replaceMath(
            Element math,
            MathScope scope,
            MathScope.@Nullable Child first,
            List<Markup.Attribute> attributes,
            InheritedBase base,
            ByteSink sink) {
        MathScope.Child child = first;
        MathScope.Child following = forDisplay && isContent(first) ? scope.nextChild() : null;
        boolean rows = isContent(following);
        if (rows) {
            sink.ascii(
                    attributes.isEmpty()
                            ? "<mtable><mtr><mtd>"
                            : "<mtable xmlns=\"" + XmlSyntax.MATHML + "\"><mtr><mtd>");
        }
        List<Markup.Attribute> inherited = keepsMath() ? attributes : carriedOver(math);
        while (child != null) {
            count += child.kind() == MathScope.Kind.PUNCTUATION ? 0 : 1;
            if (isContent(child) || (!keepsMath() && child.kind() == MathScope.Kind.PRESENTATION)) {
                ids.startFormula(child.isLinked() ? child.toElements() : List.of());
                write(child.found(), false, rows ? List.of() : inherited, base, sink);
                inherited = keepsMath() ? inherited : List.of();
            } else {
                warnOfContentIn(child);
                copy(child.toElements(), rows || attributes.isEmpty() ? XmlSyntax.MATHML : "", sink);
            }
            child = following == null ? scope.nextChild() : following;
            following = null;
            sink.ascii(rows && isContent(child) ? "</mtd></mtr><mtr><mtd>" : "");
        }
        sink.ascii(rows ? "</mtd></mtr></mtable>" : "");
    }

    private static boolean isContent(MathScope.@Nullable Child child) {
        return child != null && child.kind() == MathScope.Kind.CONTENT;
    }

    /** Copies presentation markup. If the {@code <math>} is removed, writes only its text, such as a full stop. */
    private void copy(List<Element> presentation, String namespace, ByteSink sink) {

        Foreign markup = ForeignContent.of("", "", presentation, false);
        new XmlOut(sink, false, readers.limits())
                .setInPage(inPage)
                .foreign(keepsMath() ? markup : Foreign.of("", markup.text()), namespace);
    }

    /** Writes the replacement for an {@code <OMOBJ>} or a bare expression, in a new {@code <math>} if it is MathML. */
    void replaceIsland(Element island, Islands.Kind kind, InheritedBase base, ByteSink sink) {
        FormulaSource source = Islands.formulas(island, kind, readers);
        String id = island.is("OMOBJ") ? island.attribute("id") : null;
        for (FormulaSource.Found found = source.next(); found != null; found = source.next()) {
            count++;
            ids.startFormula(List.of(island));
            write(found, true, id == null ? List.of() : List.of(new Markup.Attribute("", "", "id", id)), base, sink);
        }
    }

    private void write(
            FormulaSource.Found found, boolean whole, List<Markup.Attribute> own, InheritedBase base, ByteSink sink) {
        List<Markup.Attribute> attributes = keepsMath()
                ? own
                : Stream.concat(own.stream(), base.resetAttributes().stream()).toList();
        translator.translate(
                found,
                ids.ofDocument().kept(),
                (formula, out) -> {
                    out.setInPage(inPage).reportIdsTo(ids::written);
                    if (whole) {
                        format.writeWhole(formula, attributes, ids.ofDocument(), out);
                    } else {
                        format.writeWithin(formula, attributes, ids.ofDocument(), out);
                    }
                },
                sink);
        ids.warnOfMissing();
    }

    private void warnOfContentIn(MathScope.Child presentation) {
        presentation
                .contentWithin()
                .forEach(element -> warn(
                        element, "<" + element.name() + "> stands inside presentation markup, so it is left as it is"));
    }

    private void warn(Element at, String message) {
        readers.context().warn(at.line(), at.column(), message);
    }

    /** Returns the attributes of a {@code <math>} that an {@code <OMOBJ>} may have too, and warns of the others. */
    private List<Markup.Attribute> carriedOver(Element math) {
        List<Markup.Attribute> kept = new ArrayList<>();
        for (Markup.Attribute attribute : math.attributes()) {
            if (!attribute.namespace().isEmpty() || attribute.name().equals("id")) {
                kept.add(attribute);
            } else {
                warn(
                        math,
                        "<OMOBJ> has no place for the attribute " + attribute.name() + " of <math>, so it is left out");
            }
        }
        return kept;
    }
}
