package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.linalg1.Determinant;
import dev.phrasebook.cd.linalg1.Linalg1Visitor;
import dev.phrasebook.cd.linalg1.MatrixSelector;
import dev.phrasebook.cd.linalg1.Outerproduct;
import dev.phrasebook.cd.linalg1.Scalarproduct;
import dev.phrasebook.cd.linalg1.Transpose;
import dev.phrasebook.cd.linalg1.VectorSelector;
import dev.phrasebook.cd.linalg1.Vectorproduct;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import java.util.List;

/** How MathML writes the symbols of {@code linalg1}. */
final class Linalg1Idioms implements Linalg1Visitor<Idiom> {
    @Override
    public Idiom visitVectorproduct(Vectorproduct node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitScalarproduct(Scalarproduct node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitOuterproduct(Outerproduct node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitTranspose(Transpose node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitDeterminant(Determinant node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitVectorSelector(VectorSelector node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.LINALG1_VECTOR_SELECTOR), List.of(node.vector(), node.index()));
    }

    @Override
    public Idiom visitMatrixSelector(MatrixSelector node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.LINALG1_VECTOR_SELECTOR),
                List.of(node.matrix(), node.row(), node.column()));
    }
}
