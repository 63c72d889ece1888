package dev.phrasebook.model;

import java.util.List;

/**
 * An object that introduces local variables, such as a lambda or a quantifier. In {@code forall(x, p)} the
 * <em>binder</em> is the symbol {@code forall}, which binds the variable x in the <em>body</em> p. In OpenMath's XML it
 * is {@code <OMBIND>}.
 *
 * <p>A bound variable is in scope in the body, in its own attributions, and in the attributions of the variables after
 * it. The binder is outside the scope. The binders of generated dictionaries have subclasses, and {@link Exprs#bind}
 * makes any binding.
 *
 * @param <S> the sort of the result
 */
public non-sealed class Binding<S extends Sort> extends Expr<S> {
    @ForGeneratedCode
    protected Binding(Parts parts) {
        this(parts.take());
    }

    Binding(Expr<?>[] parts) {
        super(3, parts);
        if (parts.length < 2) {
            throw new IllegalArgumentException("a binding needs a binder and a body");
        }
        Foreign.requireNotForeign(parts[0], "a binder");
        Foreign.requireNotForeign(parts[parts.length - 1], "the body of a binding");
        for (int i = 1; i < parts.length - 1; i++) {
            if (!(parts[i] instanceof Bindable)) {
                throw new IllegalArgumentException("only a variable, with or without attributions, can be bound");
            }
        }
    }

    /** Returns what binds the variables, which is usually a symbol such as {@code fns1.lambda}. */
    public final Expr<?> binder() {
        return parts[0];
    }

    /** Returns the bound variables, in order. There may be none. */
    public final List<Bindable> variables() {
        return slice(1, parts.length - 1);
    }

    public final Expr<?> body() {
        return parts[parts.length - 1];
    }

    @Override
    public final <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitBinding(this);
    }

    @Override
    final boolean matchesShallowly(Expr<?> other) {
        return other instanceof Binding<?>;
    }
}
