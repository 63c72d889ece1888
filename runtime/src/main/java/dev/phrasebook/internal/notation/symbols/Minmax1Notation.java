package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.minmax1.Max;
import dev.phrasebook.cd.minmax1.Min;
import dev.phrasebook.cd.minmax1.Minmax1Visitor;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Names;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;
import dev.phrasebook.model.Expr;
import java.util.List;

/** The notation of the symbols of {@code minmax1}. */
record Minmax1Notation(Typesetter setter) implements Minmax1Visitor<Phrase> {
    @Override
    public Phrase visitMin(Min node) {
        return extremum("min", node.set());
    }

    @Override
    public Phrase visitMax(Max node) {
        return extremum("max", node.set());
    }

    /** A set in braces needs no brackets as well. */
    private Phrase extremum(String name, Expr<?> operand) {
        Phrase set = setter.set(operand);
        boolean braced = set.box() instanceof Box.Fenced fenced && fenced.open().equals("{");
        return braced
                ? Phrase.atom(Box.row(Names.function(name).box(), set.box()))
                : Phrases.call(Names.function(name), List.of(set));
    }
}
