package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.list1.List;
import dev.phrasebook.cd.list1.List1Visitor;
import dev.phrasebook.cd.list1.Map;
import dev.phrasebook.cd.list1.Suchthat;
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** How MathML writes the symbols of {@code list1}. */
public class List1Idioms implements List1Visitor<Idiom> {
    @Override
    public Idiom visitMap(Map node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.LIST1_LIST),
                Proposals.over(node.function(), node.source(), Interval1.INTERVAL));
    }

    @Override
    public Idiom visitSuchthat(Suchthat node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitList(List node) {
        return Idiom.AS_IT_STANDS;
    }
}
