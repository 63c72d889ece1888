package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.Sharing;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.mathml.read.MathScope;
import dev.phrasebook.internal.mathml.read.MathmlNames;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Markup;
import java.util.ArrayList;
import java.util.List;

/** Writes what takes the place of each formula in a document. */
final class Replacements {
    static final List<Markup.Attribute> MATHML_NAMESPACE =
            List.of(new Markup.Attribute("", "", "xmlns", XmlSyntax.MATHML));

    private final MarkupReaders readers;
    private final FormulaTranslator translator;
    private final XmlFormat format;
    private final boolean forDisplay;
    private final Sharing.Ids ids = new Sharing.Ids();
    private long count;

    Replacements(MarkupReaders readers, FormulaTranslator translator, boolean forDisplay) {
        this.readers = readers;
        this.translator = translator;
        this.format = translator.format();
        this.forDisplay = forDisplay;
    }

    long count() {
        return count;
    }

    /** Whether a {@code <math>} stays, around its new content. */
    boolean keepsMath() {
        return format.isMathml();
    }

    /**
     * The content of a {@code <math>}. Equations that are to be shown get a row each, or they would run
     * together. Presentation with no content behind it stays as it is.
     */
    void ofMath(Element math, MathScope scope, List<Markup.Attribute> attributes, ByteSink sink) {
        MathScope.Child child = scope.nextChild();
        MathScope.Child following =
                child != null && forDisplay && !child.isPresentationOnly() ? scope.nextChild() : null;
        boolean rows = following != null;
        if (rows) {
            sink.ascii(attributes.isEmpty() ? "<mtable>" : "<mtable xmlns=\"" + XmlSyntax.MATHML + "\">");
        }
        List<Markup.Attribute> inherited = keepsMath() ? attributes : carriedOver(math);
        while (child != null) {
            sink.ascii(rows ? "<mtr><mtd>" : "");
            if (keepsMath() && child.isPresentationOnly()) {
                count++;
                Element presentation = child.toElement();
                warnOfContentIn(presentation);
                new XmlOut(sink, false, readers.limits())
                        .foreign(ForeignContent.around(presentation, ""), attributes.isEmpty() ? XmlSyntax.MATHML : "");
            } else {
                write(child.found(), false, rows ? List.of() : inherited, sink);
            }
            sink.ascii(rows ? "</mtd></mtr>" : "");
            inherited = keepsMath() ? inherited : List.of();
            child = following == null ? scope.nextChild() : following;
            following = null;
        }
        sink.ascii(rows ? "</mtable>" : "");
    }

    /** An {@code <OMOBJ>} or a bare expression, which gets a {@code <math>} if the format needs one. */
    void ofIsland(Element island, Islands.Kind kind, ByteSink sink) {
        FormulaSource source = Islands.formulas(island, kind, readers);
        String id = island.is("OMOBJ") ? island.attribute("id") : null;
        for (FormulaSource.Found found = source.next(); found != null; found = source.next()) {
            write(found, true, id == null ? List.of() : List.of(new Markup.Attribute("", "", "id", id)), sink);
        }
    }

    private void write(FormulaSource.Found found, boolean whole, List<Markup.Attribute> attributes, ByteSink sink) {
        count++;
        translator.translate(
                found,
                (formula, out) -> {
                    if (whole) {
                        format.writeWhole(formula, attributes, ids, out);
                    } else {
                        format.writeWithin(formula, attributes, ids, out);
                    }
                },
                sink);
    }

    private void warnOfContentIn(Element presentation) {
        presentation.walk(element -> {
            boolean content = MathmlNames.isContent(element.name()) && !element.is("semantics");
            if (content) {
                readers.context()
                        .warn(
                                element.line(),
                                element.column(),
                                "<" + element.name() + "> stands inside presentation markup, so it is left as it is");
            }
            return !content && !element.name().startsWith("annotation");
        });
    }

    /** What an {@code <OMOBJ>} can hold of the attributes of the {@code <math>} that it replaces. */
    private List<Markup.Attribute> carriedOver(Element math) {
        List<Markup.Attribute> kept = new ArrayList<>();
        for (Markup.Attribute attribute : math.attributes()) {
            if (!attribute.namespace().isEmpty() || attribute.name().equals("id")) {
                kept.add(attribute);
            } else {
                readers.context()
                        .warn(
                                math.line(),
                                math.column(),
                                "<OMOBJ> has no place for the attribute " + attribute.name()
                                        + " of <math>, so it is left out");
            }
        }
        return kept;
    }
}
