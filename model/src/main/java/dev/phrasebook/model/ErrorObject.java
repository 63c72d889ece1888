package dev.phrasebook.model;

import java.util.List;

/**
 * An error that a program reports in place of a result: a symbol that names the error, and details. It is a node of a
 * tree, not an exception. In OpenMath's XML it is {@code <OME>}.
 *
 * <p>The errors of generated dictionaries have subclasses. {@link Exprs#error} makes any error.
 */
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

    /** Returns the symbol that names the error, such as {@code error.unhandled_symbol}. */
    public final Symbol<?> symbol() {
        return (Symbol<?>) parts[0];
    }

    /** Returns the details of the error, any of which may be {@link Foreign}. */
    public final List<Expr<?>> arguments() {
        return slice(1, parts.length);
    }

    /** Returns the argument at an index, cast to the sort that the caller expects. Index -1 is the last argument. */
    @ForGeneratedCode
    protected final <T extends Sort> Expr<T> sortedArgument(int index) {
        return castSort(parts[index < 0 ? parts.length + index : index + 1]);
    }

    /** Returns the arguments without the first {@code before} and the last {@code after} of them. */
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
