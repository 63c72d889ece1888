package dev.phrasebook.model;

import java.util.List;
import java.util.Optional;

/**
 * An object, called the <em>target</em>, annotated with pairs of key and value, such as its type or units. In
 * OpenMath's XML it is {@code <OMATTR>}. {@link Expr#with} and {@link Exprs#attribute} make one.
 *
 * <pre>{@code
 * Attribution<?> typed = Variables.numeric("x").with(Sts.TYPE, Setname1.R);
 * typed.target();         // $x
 * typed.find(Sts.TYPE);   // Optional[setname1.R]
 * }</pre>
 *
 * <p>An attribution is a node of its own, and does not equal its target. The order of its pairs and the nesting of
 * attributions are preserved, and count for equality.
 *
 * @param <S> the sort of the target
 */
public sealed class Attribution<S extends Sort> extends Expr<S> permits AttributedVariable {
    /**
     * One attribute.
     *
     * @param key the symbol that says what kind of attribute it is
     * @param value the attribute's value, which may be {@link Foreign}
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

    /**
     * Removes the attributions around an object, and returns the object itself if it has none. Attributions on its
     * children stay; {@link Expr#withoutAttributions} removes those too.
     */
    public static Expr<?> strip(Expr<?> expr) {
        Expr<?> inner = expr;
        while (inner instanceof Attribution<?> attribution) {
            inner = attribution.target();
        }
        return inner;
    }

    /**
     * Returns the value of the first pair with this key. If the target is itself an attribution, the search continues
     * there, from the outside in.
     */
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

    /** Returns the annotated object, which may be another attribution. */
    public final Expr<S> target() {
        return castSort(parts[parts.length - 1]);
    }

    /** Returns the pairs of this attribution in order, without those of any nested attribution. */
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
