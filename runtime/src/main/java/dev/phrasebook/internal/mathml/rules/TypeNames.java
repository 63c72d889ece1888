package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps the {@code type} attribute of a token to an object, such as {@code real} to {@code real_type}, and back. */
public final class TypeNames {
    private static final Map<String, Symbol<?>> STRICT = Map.ofEntries(
            Map.entry("integer", Mathmltypes.INTEGER_TYPE),
            Map.entry("rational", Mathmltypes.RATIONAL_TYPE),
            Map.entry("real", Mathmltypes.REAL_TYPE),
            Map.entry("complex-cartesian", Mathmltypes.COMPLEX_CARTESIAN_TYPE),
            Map.entry("complex-polar", Mathmltypes.COMPLEX_POLAR_TYPE),
            Map.entry("constant", Mathmltypes.CONSTANT_TYPE),
            Map.entry("function", Mathmltypes.FN_TYPE),
            Map.entry("vector", Mathmltypes.VECTOR_TYPE),
            Map.entry("list", Mathmltypes.LIST_TYPE),
            Map.entry("set", Mathmltypes.SET_TYPE),
            Map.entry("matrix", Mathmltypes.MATRIX_TYPE));

    private TypeNames() {}

    /**
     * Returns the {@code mathmltypes} symbol for a type that Strict Content MathML has, and a variable for any other
     * name.
     */
    public static Expr<?> named(String name) {
        Symbol<?> strict = STRICT.get(name.equals("complex") ? "complex-cartesian" : name);
        return strict == null ? Variables.any(name) : strict;
    }

    public static Attribution.Pair pair(String name) {
        return new Attribution.Pair(Mathmltypes.TYPE, named(name));
    }

    /** Returns the attribute value that is read as this type, or null if there is none. */
    public static @Nullable String nameOf(Expr<?> type) {
        if (type instanceof Variable<?> variable) {
            return SymbolUrls.isToken(variable.name()) && named(variable.name()).equals(type) ? variable.name() : null;
        }
        return STRICT.entrySet().stream()
                .filter(row -> row.getValue().equals(type))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(null);
    }

    /** Returns whether the object is attributed with the type of this name. */
    public static boolean has(Expr<?> expr, String name) {
        return expr instanceof Attribution<?> attribution
                && attribution
                        .find(Mathmltypes.TYPE)
                        .filter(named(name)::equals)
                        .isPresent();
    }
}
