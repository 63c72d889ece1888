package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.piece1.Otherwise;
import dev.phrasebook.cd.piece1.Piecewise;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.Piece1Idioms;
import dev.phrasebook.model.Attribution;

/** Where MathML 2 has its own way with {@code piece1}. */
final class NativePiece1 extends Piece1Idioms {
    @Override
    public Idiom visitPiecewise(Piecewise node) {
        boolean otherwiseIsLast = node.pieces().stream()
                .limit(Math.max(0, node.pieces().size() - 1))
                .noneMatch(piece -> Attribution.strip(piece) instanceof Otherwise);
        return otherwiseIsLast ? super.visitPiecewise(node) : Idiom.AS_IT_STANDS;
    }
}
