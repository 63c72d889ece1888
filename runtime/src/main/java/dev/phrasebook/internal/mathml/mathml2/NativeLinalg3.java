package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.linalg3.Matrix;
import dev.phrasebook.cd.linalg3.Vector;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.Linalg3Idioms;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** Where MathML 2 has its own way with {@code linalg3}. */
final class NativeLinalg3 extends Linalg3Idioms {
    @Override
    public Idiom visitVector(Vector node) {
        return Idiom.meaning(ElementTable.operator(BundledSymbol.LINALG2_VECTOR), Arguments.of(node.entries()));
    }

    @Override
    public Idiom visitMatrix(Matrix node) {
        return NativeForms.byRows(node.columns());
    }
}
