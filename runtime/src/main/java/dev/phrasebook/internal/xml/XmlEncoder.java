package dev.phrasebook.internal.xml;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Sharing;
import dev.phrasebook.internal.engine.Settings;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.model.Markup;
import java.util.List;

/** A format in which a formula is one XML element. */
public abstract class XmlEncoder implements Encoder {
    protected final Settings settings;

    protected XmlEncoder(Settings settings) {
        this.settings = settings;
    }

    /** Whether a formula stands in {@code <math>}, rather than in {@code <OMOBJ>}. */
    public abstract boolean isMathml();

    /**
     * Writes a formula for a place inside a larger document: without its {@code <math>}, or with its
     * {@code <OMOBJ>}.
     *
     * @param attributes attributes to add to the outermost element, such as its namespace
     * @param ids the ids of that document
     */
    public abstract void writeWithin(Formula formula, List<Markup.Attribute> attributes, Sharing.Ids ids, XmlOut out);

    /** The same, but with a {@code <math>} of its own if the format needs one. */
    public final void writeWhole(Formula formula, List<Markup.Attribute> attributes, Sharing.Ids ids, XmlOut out) {
        if (isMathml()) {
            out.start("math").attribute("xmlns", XmlSyntax.MATHML).attributes(attributes);
            writeWithin(formula, List.of(), ids, out);
            out.end("math");
        } else {
            writeWithin(formula, attributes, ids, out);
        }
    }

    /** Writes a formula as a document of its own, on a line of its own. */
    @Override
    public final void write(Formula formula, ByteSink sink) {
        writeWhole(formula, List.of(), new Sharing.Ids(), new XmlOut(sink, settings.pretty(), settings.limits()));
        sink.write('\n');
    }
}
