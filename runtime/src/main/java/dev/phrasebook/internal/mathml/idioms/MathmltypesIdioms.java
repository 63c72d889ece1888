package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.mathmltypes.ComplexCartesianType;
import dev.phrasebook.cd.mathmltypes.ComplexPolarType;
import dev.phrasebook.cd.mathmltypes.ConstantType;
import dev.phrasebook.cd.mathmltypes.FnType;
import dev.phrasebook.cd.mathmltypes.IntegerType;
import dev.phrasebook.cd.mathmltypes.ListType;
import dev.phrasebook.cd.mathmltypes.MathmltypesVisitor;
import dev.phrasebook.cd.mathmltypes.MatrixType;
import dev.phrasebook.cd.mathmltypes.RationalType;
import dev.phrasebook.cd.mathmltypes.RealType;
import dev.phrasebook.cd.mathmltypes.SetType;
import dev.phrasebook.cd.mathmltypes.Type;
import dev.phrasebook.cd.mathmltypes.VectorType;

/** How MathML writes the symbols of {@code mathmltypes}. */
final class MathmltypesIdioms implements MathmltypesVisitor<Idiom> {
    @Override
    public Idiom visitType(Type node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitIntegerType(IntegerType node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitRealType(RealType node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitRationalType(RationalType node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitComplexCartesianType(ComplexCartesianType node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitComplexPolarType(ComplexPolarType node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitConstantType(ConstantType node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitVectorType(VectorType node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitListType(ListType node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitSetType(SetType node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitMatrixType(MatrixType node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitFnType(FnType node) {
        return Idiom.AS_IT_STANDS;
    }
}
