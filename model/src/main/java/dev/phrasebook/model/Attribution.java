package dev.phrasebook.model;

import java.util.List;
import java.util.Optional;

/**
 * An object with pairs of key and value: {@code <OMATTR>}. Made by {@link Expr#with} and
 * {@link Exprs#attribute}. The order of pairs and the nesting of attributions are kept.
 *
 * @param <S> the sort of its target
 */
public sealed class Attribution<S extends Sort> extends Expr<S> permits AttributedVariable {
    /**
     * One attribute.
     *
     * @param key what kind of attribute it is
     * @param value its value, which may be {@link Foreign}
     */
    public record Pair(Symbol<?> key, Expr<?> value) {}

    Attribution(Expr<?>[] parts) {
        super(4, parts);
        if (parts.length < 3 || parts.length % 2 == 0) {
            throw new IllegalArgumentException("an attribution needs a target, and one or more pairs of key and value");
        }
        for (int i = 0; i < parts.length - 1; i += 2) {
            if (!(parts[i] instanceof Symbol<?>)) {
                throw new IllegalArgumentException("the key of an attribution must be a symbol");
            }
        }
        Foreign.requireNotForeign(parts[parts.length - 1], "the target of an attribution");
    }

    /** The object under all of its attributions, or the object itself if it has none. */
    public static Expr<?> strip(Expr<?> expr) {
        Expr<?> inner = expr;
        while (inner instanceof Attribution<?> attribution) {
            inner = attribution.target();
        }
        return inner;
    }

    /** The value of the first pair with the key, in this or any attribution directly below it. */
    public final Optional<Expr<?>> find(Symbol<?> key) {
        for (Expr<?> layer = this; layer instanceof Attribution<?> attribution; layer = attribution.target()) {
            for (int i = 0; i < layer.parts.length - 1; i += 2) {
                if (layer.parts[i].equals(key)) {
                    return Optional.of(layer.parts[i + 1]);
                }
            }
        }
        return Optional.empty();
    }

    public final Expr<S> target() {
        return castSort(parts[parts.length - 1]);
    }

    public final List<Pair> pairs() {
        Pair[] pairs = new Pair[parts.length / 2];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = new Pair((Symbol<?>) parts[2 * i], parts[2 * i + 1]);
        }
        return List.of(pairs);
    }

    @Override
    public final <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitAttribution(this);
    }

    @Override
    final boolean matchesShallowly(Expr<?> other) {
        return other instanceof Attribution<?>;
    }
}
