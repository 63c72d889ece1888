package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.limit1.Above;
import dev.phrasebook.cd.limit1.Below;
import dev.phrasebook.cd.limit1.BothSides;
import dev.phrasebook.cd.limit1.Limit;
import dev.phrasebook.cd.limit1.Limit1Visitor;
import dev.phrasebook.cd.limit1.Null;
import dev.phrasebook.internal.notation.Calculus;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code limit1}. */
record Limit1Notation(Typesetter setter) implements Limit1Visitor<Phrase> {
    @Override
    public Phrase visitLimit(Limit node) {
        return Calculus.limit(node, setter);
    }

    @Override
    public Phrase visitBothSides(BothSides node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitAbove(Above node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitBelow(Below node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitNull(Null node) {
        return setter.named(node);
    }
}
