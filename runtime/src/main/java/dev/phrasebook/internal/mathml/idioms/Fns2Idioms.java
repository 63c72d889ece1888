package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.fns2.ApplyToList;
import dev.phrasebook.cd.fns2.Fns2Visitor;
import dev.phrasebook.cd.fns2.Kernel;
import dev.phrasebook.cd.fns2.PredicateOnList;
import dev.phrasebook.cd.fns2.RightCompose;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.Symbol;

/** How MathML writes the symbols of {@code fns2}. */
public class Fns2Idioms implements Fns2Visitor<Idiom> {
    @Override
    public Idiom visitKernel(Kernel node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitApplyToList(ApplyToList node) {
        return Proposals.lifted(node.function(), node.list());
    }

    @Override
    public Idiom visitPredicateOnList(PredicateOnList node) {
        Operator relation = node.relation() instanceof Symbol<?> symbol ? ElementTable.operatorFor(symbol) : null;
        return relation != null && node.list() instanceof dev.phrasebook.cd.list1.List chain
                ? Idiom.of(relation, chain.members())
                : Proposals.lifted(node.relation(), node.list());
    }

    @Override
    public Idiom visitRightCompose(RightCompose node) {
        return Idiom.AS_IT_STANDS;
    }
}
