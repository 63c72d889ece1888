package dev.phrasebook.model;

import java.util.List;

/**
 * A head applied to arguments: {@code <OMA>}. When the head is a known operator and the number of
 * arguments fits, the object is of that operator's generated subclass, however it was made.
 *
 * @param <S> its sort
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

    public final Expr<?> head() {
        return parts[0];
    }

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
        return visitor.visitApplication(this);
    }

    @Override
    final boolean matchesShallowly(Expr<?> other) {
        return other instanceof Application<?>;
    }
}
