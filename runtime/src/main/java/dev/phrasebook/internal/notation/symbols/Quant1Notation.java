package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.quant1.Exists;
import dev.phrasebook.cd.quant1.Forall;
import dev.phrasebook.cd.quant1.Quant1Visitor;
import dev.phrasebook.internal.notation.BigOperators;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code quant1}. */
record Quant1Notation(Typesetter setter) implements Quant1Visitor<Phrase> {
    @Override
    public Phrase visitForall(Forall node) {
        return BigOperators.quantified("∀", BigOperators.listed(node.variables(), setter), node.body(), setter);
    }

    @Override
    public Phrase visitExists(Exists node) {
        return BigOperators.quantified("∃", BigOperators.listed(node.variables(), setter), node.body(), setter);
    }
}
