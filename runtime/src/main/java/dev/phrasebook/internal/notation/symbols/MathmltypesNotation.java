package dev.phrasebook.internal.notation.symbols;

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
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code mathmltypes}. */
record MathmltypesNotation(Typesetter setter) implements MathmltypesVisitor<Phrase> {
    @Override
    public Phrase visitType(Type node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitIntegerType(IntegerType node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitRealType(RealType node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitRationalType(RationalType node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitComplexCartesianType(ComplexCartesianType node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitComplexPolarType(ComplexPolarType node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitConstantType(ConstantType node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitVectorType(VectorType node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitListType(ListType node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitSetType(SetType node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitMatrixType(MatrixType node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitFnType(FnType node) {
        return setter.named(node);
    }
}
