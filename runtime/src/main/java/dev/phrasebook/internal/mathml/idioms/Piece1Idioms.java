package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.piece1.Otherwise;
import dev.phrasebook.cd.piece1.Piece;
import dev.phrasebook.cd.piece1.Piece1Visitor;
import dev.phrasebook.cd.piece1.Piecewise;

/** How MathML writes the symbols of {@code piece1}. */
public class Piece1Idioms implements Piece1Visitor<Idiom> {
    @Override
    public Idiom visitPiecewise(Piecewise node) {
        return new Idiom.Cases(node.pieces());
    }

    @Override
    public Idiom visitPiece(Piece node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitOtherwise(Otherwise node) {
        return Idiom.AS_IT_STANDS;
    }
}
