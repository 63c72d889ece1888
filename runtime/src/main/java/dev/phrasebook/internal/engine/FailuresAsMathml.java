package dev.phrasebook.internal.engine;

import dev.phrasebook.Formula;
import dev.phrasebook.cd.conversion.Conversion;
import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Markup;
import java.util.List;

/**
 * Lets a subset of MathML keep going. No subset has error objects, so the one that takes the place of a failed formula is
 * written as ordinary MathML. A tool then rejects it, where it would take a number for the formula's value.
 */
record FailuresAsMathml(XmlFormat subset, XmlFormat mathml) implements XmlFormat {
    @Override
    public boolean isMathml() {
        return true;
    }

    @Override
    public void writeWithin(Formula formula, List<Markup.Attribute> attributes, DocumentIds ids, XmlOut out) {
        formatFor(formula).writeWithin(formula, attributes, ids, out);
    }

    @Override
    public void writeWhole(Formula formula, List<Markup.Attribute> attributes, DocumentIds ids, XmlOut out) {
        formatFor(formula).writeWhole(formula, attributes, ids, out);
    }

    private XmlFormat formatFor(Formula formula) {
        return formula.expr() instanceof ErrorObject error && error.symbol().equals(Conversion.FAILED)
                ? mathml
                : subset;
    }
}
