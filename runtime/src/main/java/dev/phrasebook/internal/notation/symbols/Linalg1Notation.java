package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.linalg1.Determinant;
import dev.phrasebook.cd.linalg1.Linalg1Visitor;
import dev.phrasebook.cd.linalg1.MatrixSelector;
import dev.phrasebook.cd.linalg1.Outerproduct;
import dev.phrasebook.cd.linalg1.Scalarproduct;
import dev.phrasebook.cd.linalg1.Transpose;
import dev.phrasebook.cd.linalg1.VectorSelector;
import dev.phrasebook.cd.linalg1.Vectorproduct;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;
import java.util.List;

/** The notation of the symbols of {@code linalg1}. */
record Linalg1Notation(Typesetter setter) implements Linalg1Visitor<Phrase> {
    @Override
    public Phrase visitVectorproduct(Vectorproduct node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitScalarproduct(Scalarproduct node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitOuterproduct(Outerproduct node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitTranspose(Transpose node) {
        return setter.superscript(node.matrix(), Box.upright("T"));
    }

    @Override
    public Phrase visitDeterminant(Determinant node) {
        return setter.function("det", node);
    }

    @Override
    public Phrase visitVectorSelector(VectorSelector node) {
        return Phrases.subscript(setter.set(node.vector()), setter.box(node.index()));
    }

    @Override
    public Phrase visitMatrixSelector(MatrixSelector node) {
        return Phrases.subscript(
                setter.set(node.matrix()), Phrases.commas(setter.all(List.of(node.row(), node.column()))));
    }
}
