package dev.phrasebook.internal.xml;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.ByteSink;
import dev.phrasebook.internal.Encoder;
import dev.phrasebook.internal.Settings;
import dev.phrasebook.internal.Sharing;
import dev.phrasebook.model.Markup;
import java.util.List;

/** A format in which a formula is one XML element. */
public interface XmlEncoder extends Encoder {
    /** Whether a formula stands in {@code <math>}, rather than in {@code <OMOBJ>}. */
    boolean isMathml();

    /**
     * Writes a formula for a place inside a larger document: without its {@code <math>}, or with its
     * {@code <OMOBJ>}.
     *
     * @param attributes attributes to add to the outermost element, such as its namespace
     * @param ids the ids of that document
     */
    void writeWithin(Formula formula, List<Markup.Attribute> attributes, Sharing.Ids ids, XmlOut out);

    /** Writes a formula as a document of its own, on a line of its own. */
    default void writeDocument(Formula formula, ByteSink sink, Settings settings) {
        XmlOut out = new XmlOut(sink, settings.pretty(), settings.limits());
        if (isMathml()) {
            out.start("math").attribute("xmlns", XmlSyntax.MATHML);
        }
        writeWithin(formula, List.of(), new Sharing.Ids(), out);
        if (isMathml()) {
            out.end("math");
        }
        sink.write('\n');
    }
}
