package dev.phrasebook.model;

import java.util.List;

/** An error symbol with details: {@code <OME>}. Known errors have generated subclasses. */
public non-sealed class ErrorObject extends Expr<Sort.Unknown> {
    @ForGeneratedCode
    protected ErrorObject(Parts parts) {
        this(parts.take());
    }

    ErrorObject(Expr<?>[] parts) {
        super(2, parts);
        if (!(parts[0] instanceof Symbol<?>)) {
            throw new IllegalArgumentException("an error must start with a symbol");
        }
    }

    public final Symbol<?> symbol() {
        return (Symbol<?>) parts[0];
    }

    /** The details, which may be {@link Foreign}. */
    public final List<Expr<?>> arguments() {
        return slice(1, parts.length);
    }

    /** The argument at an index, which counts from the end if negative. */
    @ForGeneratedCode
    protected final <T extends Sort> Expr<T> sortedArgument(int index) {
        return castSort(parts[index < 0 ? parts.length + index : index + 1]);
    }

    /** The arguments but for so many at each end. */
    @ForGeneratedCode
    protected final <E extends Expr<?>> List<E> repeatedArguments(int before, int after) {
        return slice(1 + before, parts.length - after);
    }

    @Override
    public final <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitError(this);
    }

    @Override
    final boolean matchesShallowly(Expr<?> other) {
        return other instanceof ErrorObject;
    }
}
