package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.limit1.Above;
import dev.phrasebook.cd.limit1.Below;
import dev.phrasebook.cd.limit1.BothSides;
import dev.phrasebook.cd.limit1.Limit;
import dev.phrasebook.cd.limit1.Limit1Visitor;
import dev.phrasebook.cd.limit1.Null;
import dev.phrasebook.internal.mathml.Tendsto;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Variables;

/** How MathML writes the symbols of {@code limit1}. */
public class Limit1Idioms implements Limit1Visitor<Idiom> {
    @Override
    public Idiom visitLimit(Limit node) {
        Arguments call = Proposals.binding(node.function());
        Expr<?> direction = node.direction();
        if (direction instanceof Null) {
            return Idiom.of(ElementTable.operator(BundledSymbol.LIMIT1_LIMIT), call.addLimit(node.point(), null));
        }
        if (!call.binds()) {
            return Idiom.AS_IT_STANDS;
        }
        String type = direction instanceof Above ? "above" : direction instanceof Below ? "below" : "all";
        Expr<?> approach = Exprs.apply(
                Tendsto.of(type), Variables.any(call.variables().get(0).name()), node.point());
        return Idiom.of(ElementTable.operator(BundledSymbol.LIMIT1_LIMIT), call.addCondition(approach.asTruth()));
    }

    @Override
    public Idiom visitBothSides(BothSides node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitAbove(Above node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitBelow(Below node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNull(Null node) {
        return Idiom.AS_IT_STANDS;
    }
}
