package dev.phrasebook.model;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A read-only view of some of a node's children. */
final class Slice<E> extends AbstractList<E> implements RandomAccess {
    private final Expr<?>[] parts;
    private final int from;
    private final int size;

    Slice(Expr<?>[] parts, int from, int to) {
        this.parts = parts;
        this.from = from;
        this.size = to - from;
    }

    @Override
    @SuppressWarnings("unchecked") // Each kind of node checks its children when it is made.
    public E get(int index) {
        return (E) parts[from + Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    @SuppressWarnings({"unchecked", "SuspiciousSystemArraycopy"})
    public <T> T[] toArray(T[] target) {
        if (target.length < size) {
            return super.toArray(target);
        }
        System.arraycopy(parts, from, target, 0, size);
        if (target.length > size) {
            ((@Nullable Object[]) target)[size] = null;
        }
        return target;
    }
}
