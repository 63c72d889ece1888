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
 * Writes SBML's or CellML's subset of MathML under {@code keepGoing}. The placeholder for a failed formula is an error
 * object, which no subset allows, so it is written as full MathML. A tool that reads the output will then reject it,
 * whereas it would silently accept a number such as NaN as the formula's value.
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
