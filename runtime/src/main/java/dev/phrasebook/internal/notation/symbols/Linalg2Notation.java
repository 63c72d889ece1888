package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.linalg2.Linalg2;
import dev.phrasebook.cd.linalg2.Linalg2Visitor;
import dev.phrasebook.cd.linalg2.Matrix;
import dev.phrasebook.cd.linalg2.Matrixrow;
import dev.phrasebook.cd.linalg2.Vector;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Tables;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code linalg2}. */
record Linalg2Notation(Typesetter setter) implements Linalg2Visitor<Phrase> {
    @Override
    public Phrase visitVector(Vector node) {
        return Tables.column(node.entries(), setter);
    }

    @Override
    public Phrase visitMatrixrow(Matrixrow node) {
        return Tables.row(node.entries(), setter);
    }

    @Override
    public Phrase visitMatrix(Matrix node) {
        return Tables.matrix(node, Linalg2.MATRIXROW, setter);
    }
}
