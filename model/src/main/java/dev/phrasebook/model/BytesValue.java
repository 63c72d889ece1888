package dev.phrasebook.model;

import java.util.Arrays;

/** An array of bytes. In OpenMath's XML it is {@code <OMB>aGk=</OMB>}. {@link Literals#bytes(byte[])} makes one. */
public final class BytesValue extends Expr<Sort> {
    private final byte[] value;

    BytesValue(byte[] value) {
        super(Arrays.hashCode(value));
        this.value = value;
    }

    /** Returns a copy of the bytes. */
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
