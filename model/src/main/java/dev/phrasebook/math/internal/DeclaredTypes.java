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

/** What the attribute {@code mathmltypes.type} says of an object. */
public final class DeclaredTypes {
    private DeclaredTypes() {}

    public static boolean isList(Expr<?> expr) {
        return typeOf(expr) instanceof ListType;
    }

    /** The set of all numbers of the object's type, or null. */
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
