package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.quant1.Exists;
import dev.phrasebook.cd.quant1.Forall;
import dev.phrasebook.cd.quant1.Quant1Visitor;
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** How MathML writes the symbols of {@code quant1}. */
final class Quant1Idioms implements Quant1Visitor<Idiom> {
    @Override
    public Idiom visitForall(Forall node) {
        return Proposals.quantified(ElementTable.operator(BundledSymbol.QUANT1_FORALL), node, Logic1.IMPLIES);
    }

    @Override
    public Idiom visitExists(Exists node) {
        return Proposals.quantified(ElementTable.operator(BundledSymbol.QUANT1_EXISTS), node, Logic1.AND);
    }
}
