package dev.phrasebook.internal.openmath.xml;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.objects.Sharing;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Markup;
import java.util.List;

/**
 * Writes the formats {@code openmath} and {@code openmath-extended}. The second allows a binding to have several
 * bodies.
 */
public final class OpenMathFormat implements XmlFormat {
    private final boolean share;
    private final boolean severalBodies;

    public OpenMathFormat(boolean share, boolean severalBodies) {
        this.share = share;
        this.severalBodies = severalBodies;
    }

    @Override
    public boolean isMathml() {
        return false;
    }

    @Override
    public void writeWithin(Formula formula, List<Markup.Attribute> attributes, DocumentIds ids, XmlOut out) {
        out.start("OMOBJ")
                .attribute("xmlns", XmlSyntax.OPENMATH)
                .attribute("version", "2.0")
                .attributes(attributes);
        new OpenMathWriter(out, share ? new Sharing(formula.expr(), ids) : null, ids.kept(), severalBodies)
                .write(formula.expr());
        out.end("OMOBJ");
    }
}
