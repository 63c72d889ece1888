package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.piece1.Otherwise;
import dev.phrasebook.cd.piece1.Piece;
import dev.phrasebook.cd.piece1.Piece1Visitor;
import dev.phrasebook.cd.piece1.Piecewise;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Tables;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code piece1}. */
record Piece1Notation(Typesetter setter) implements Piece1Visitor<Phrase> {
    @Override
    public Phrase visitPiecewise(Piecewise node) {
        return Tables.cases(node, setter);
    }

    @Override
    public Phrase visitPiece(Piece node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitOtherwise(Otherwise node) {
        return setter.named(node);
    }
}
