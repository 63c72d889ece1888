package dev.phrasebook.model;

import java.math.BigInteger;

/** An integer of any size. In OpenMath's XML it is {@code <OMI>42</OMI>}. {@link Literals#integer(long)} makes one. */
public final class IntegerValue extends Expr<Sort.Arithmetic> {
    private final BigInteger value;

    IntegerValue(BigInteger value) {
        super(value.hashCode());
        this.value = value;
    }

    public BigInteger value() {
        return value;
    }

    @Override
    public <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitInteger(this);
    }

    @Override
    boolean matchesShallowly(Expr<?> other) {
        return other instanceof IntegerValue that && value.equals(that.value);
    }
}
