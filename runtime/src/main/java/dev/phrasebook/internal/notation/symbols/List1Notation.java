package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.list1.List;
import dev.phrasebook.cd.list1.List1Visitor;
import dev.phrasebook.cd.list1.Map;
import dev.phrasebook.cd.list1.Suchthat;
import dev.phrasebook.internal.notation.BigOperators;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code list1}. */
record List1Notation(Typesetter setter) implements List1Visitor<Phrase> {
    @Override
    public Phrase visitMap(Map node) {
        return BigOperators.image("(", node.function(), node.source(), ")", setter);
    }

    @Override
    public Phrase visitSuchthat(Suchthat node) {
        return BigOperators.selection("(", node, ")", setter);
    }

    @Override
    public Phrase visitList(List node) {
        return setter.fenced("(", node, ")");
    }
}
