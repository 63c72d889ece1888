package dev.phrasebook.model;

import java.util.List;

/**
 * A function or operator, called the <em>head</em>, applied to arguments: {@code sin(x)}, {@code plus(x, 1)} or
 * {@code f(x)}. In OpenMath's XML it is {@code <OMA>}.
 *
 * <p>If the head is a symbol of a generated dictionary and the number of arguments fits, the object is an instance of
 * that symbol's subclass, such as {@code Plus}, however it was built. {@link Exprs#apply} makes any application.
 *
 * @param <S> the sort of the result
 */
public non-sealed class Application<S extends Sort> extends Expr<S> {
    @ForGeneratedCode
    protected Application(Parts parts) {
        this(parts.take());
    }

    Application(Expr<?>[] parts) {
        super(1, parts);
        for (Expr<?> part : parts) {
            Foreign.requireNotForeign(part, "part of an application");
        }
    }

    /** Returns what is applied. It is usually a {@link Symbol}, but may be a variable or a compound object. */
    public final Expr<?> head() {
        return parts[0];
    }

    /** Returns the arguments, without the head, as an unmodifiable list. */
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
        return visitor.visitApplication(this);
    }

    @Override
    final boolean matchesShallowly(Expr<?> other) {
        return other instanceof Application<?>;
    }
}
