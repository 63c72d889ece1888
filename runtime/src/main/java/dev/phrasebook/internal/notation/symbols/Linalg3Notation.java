package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.linalg3.Linalg3;
import dev.phrasebook.cd.linalg3.Linalg3Visitor;
import dev.phrasebook.cd.linalg3.Matrix;
import dev.phrasebook.cd.linalg3.Matrixcolumn;
import dev.phrasebook.cd.linalg3.Vector;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Tables;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code linalg3}. */
record Linalg3Notation(Typesetter setter) implements Linalg3Visitor<Phrase> {
    @Override
    public Phrase visitVector(Vector node) {
        return Tables.column(node.entries(), setter);
    }

    @Override
    public Phrase visitMatrixcolumn(Matrixcolumn node) {
        return Tables.column(node.entries(), setter);
    }

    @Override
    public Phrase visitMatrix(Matrix node) {
        return Tables.matrix(node, Linalg3.MATRIXCOLUMN, setter);
    }
}
