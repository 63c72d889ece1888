package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.linalg3.Linalg3Visitor;
import dev.phrasebook.cd.linalg3.Matrix;
import dev.phrasebook.cd.linalg3.Matrixcolumn;
import dev.phrasebook.cd.linalg3.Vector;

/** How MathML writes the symbols of {@code linalg3}. */
public class Linalg3Idioms implements Linalg3Visitor<Idiom> {
    @Override
    public Idiom visitVector(Vector node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitMatrixcolumn(Matrixcolumn node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitMatrix(Matrix node) {
        return Idiom.AS_IT_STANDS;
    }
}
