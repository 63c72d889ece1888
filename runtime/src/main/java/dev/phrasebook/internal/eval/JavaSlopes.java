package dev.phrasebook.internal.eval;

import dev.phrasebook.model.Expr;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The partial derivatives that the user supplied for functions and symbols that are defined by Java code. */
public final class JavaSlopes {
    /** Identifies the derivative of a function or symbol with respect to one of its arguments, counted from 0. */
    public record Key(Expr<?> function, int argument) {}

    /** A derivative as the builder received it, before the function's number of arguments is known. */
    public sealed interface Given {
        record OfOne(DoubleUnaryOperator code) implements Given {}

        record OfMany(ToDoubleFunction<double[]> code) implements Given {}
    }

    private final Map<Key, Definition.ByCode> slopes = new HashMap<>();

    /**
     * Matches each derivative with its function.
     *
     * @throws IllegalArgumentException if the function is not defined by Java code, or the derivative does not fit its
     *     number of arguments
     */
    public JavaSlopes(Map<Key, Given> given, Map<Expr<?>, Definition> definitions) {
        given.forEach((key, slope) -> {
            String name = Refusals.nameOf(key.function);
            if (!(definitions.get(key.function) instanceof Definition.ByCode function)) {
                throw new IllegalArgumentException("a derivative is given for " + name
                        + ", which is not defined by Java code; only such a function needs one");
            }
            if (slope instanceof Given.OfOne && function.arity() != 1) {
                throw new IllegalArgumentException(
                        name + " takes " + function.arity() + " arguments, so say which of them a derivative is by");
            }
            if (key.argument < 0 || key.argument >= function.arity()) {
                throw new IllegalArgumentException(name + " has no argument " + key.argument + ": it takes "
                        + function.arity() + ", and they are counted from 0");
            }
            slopes.put(
                    key,
                    slope instanceof Given.OfOne one
                            ? new Definition.OfOne(one.code)
                            : Definition.ofMany(function.arity(), ((Given.OfMany) slope).code));
        });
    }

    /** Returns the derivative with respect to this argument, or null if the user gave none. */
    public Definition.@Nullable ByCode of(Expr<?> function, int argument) {
        return slopes.get(new Key(function, argument));
    }
}
