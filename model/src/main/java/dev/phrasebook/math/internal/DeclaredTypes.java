package dev.phrasebook.math.internal;

import dev.phrasebook.cd.mathmltypes.ComplexCartesianType;
import dev.phrasebook.cd.mathmltypes.ComplexPolarType;
import dev.phrasebook.cd.mathmltypes.IntegerType;
import dev.phrasebook.cd.mathmltypes.ListType;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.cd.mathmltypes.RationalType;
import dev.phrasebook.cd.mathmltypes.RealType;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import org.jspecify.annotations.Nullable;

/** Reads the type that an expression is annotated with, as in MathML's {@code <ci type="integer">}. */
public final class DeclaredTypes {
    private DeclaredTypes() {}

    public static boolean isList(Expr<?> expr) {
        return typeOf(expr) instanceof ListType;
    }

    /** Returns the set Z, Q, R or C for an expression of that type of number, or null for any other type or none. */
    static @Nullable Expr<? extends Sort.Set> numberSetOf(Expr<?> expr) {
        Expr<?> type = typeOf(expr);
        if (type instanceof IntegerType) {
            return Setname1.Z;
        }
        if (type instanceof RationalType) {
            return Setname1.Q;
        }
        if (type instanceof RealType) {
            return Setname1.R;
        }
        return type instanceof ComplexCartesianType || type instanceof ComplexPolarType ? Setname1.C : null;
    }

    private static @Nullable Expr<?> typeOf(Expr<?> expr) {
        return expr instanceof Attribution<?> attribution
                ? attribution.find(Mathmltypes.TYPE).orElse(null)
                : null;
    }
}
