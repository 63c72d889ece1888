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

/** The values of the {@code type} attribute of an identifier. */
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

    /** A strict type is a symbol, and any other a variable. */
    public static Expr<?> named(String name) {
        Symbol<?> strict = STRICT.get(name.equals("complex") ? "complex-cartesian" : name);
        return strict == null ? Variables.any(name) : strict;
    }

    public static Attribution.Pair pair(String name) {
        return new Attribution.Pair(Mathmltypes.TYPE, named(name));
    }

    /** The name that is read as the type, or null. */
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

    /** Whether the object is attributed with the type of that name. */
    public static boolean has(Expr<?> expr, String name) {
        return expr instanceof Attribution<?> attribution
                && attribution
                        .find(Mathmltypes.TYPE)
                        .filter(named(name)::equals)
                        .isPresent();
    }
}
