package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.minmax1.Max;
import dev.phrasebook.cd.minmax1.Min;
import dev.phrasebook.cd.minmax1.Minmax1Visitor;
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** How MathML writes the symbols of {@code minmax1}. */
final class Minmax1Idioms implements Minmax1Visitor<Idiom> {
    @Override
    public Idiom visitMin(Min node) {
        return Proposals.extremum(ElementTable.operator(BundledSymbol.MINMAX1_MIN), node.set());
    }

    @Override
    public Idiom visitMax(Max node) {
        return Proposals.extremum(ElementTable.operator(BundledSymbol.MINMAX1_MAX), node.set());
    }
}
