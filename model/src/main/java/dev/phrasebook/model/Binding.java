package dev.phrasebook.model;

import java.util.List;

/**
 * A binder, its variables and a body: {@code <OMBIND>}. Known binders have generated subclasses. A
 * variable's scope is the body and the attributions of itself and the later variables, not the binder.
 *
 * @param <S> its sort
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

    public final Expr<?> binder() {
        return parts[0];
    }

    /** The bound variables. There may be none. */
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
