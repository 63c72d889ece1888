package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.linalg2.Linalg2Visitor;
import dev.phrasebook.cd.linalg2.Matrix;
import dev.phrasebook.cd.linalg2.Matrixrow;
import dev.phrasebook.cd.linalg2.Vector;

/** How MathML writes the symbols of {@code linalg2}. */
final class Linalg2Idioms implements Linalg2Visitor<Idiom> {
    @Override
    public Idiom visitVector(Vector node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitMatrixrow(Matrixrow node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitMatrix(Matrix node) {
        return Idiom.AS_IT_STANDS;
    }
}
