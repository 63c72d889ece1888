package dev.phrasebook.model;

import java.util.Arrays;

/** An array of bytes: {@code <OMB>aGk=</OMB>}. Made by {@link Literals#bytes(byte[])}. */
public final class BytesValue extends Expr<Sort> {
    private final byte[] value;

    BytesValue(byte[] value) {
        super(Arrays.hashCode(value));
        this.value = value;
    }

    /** A copy of the bytes. */
    public byte[] value() {
        return value.clone();
    }

    @Override
    public <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitBytes(this);
    }

    @Override
    boolean matchesShallowly(Expr<?> other) {
        return other instanceof BytesValue that && Arrays.equals(value, that.value);
    }
}
