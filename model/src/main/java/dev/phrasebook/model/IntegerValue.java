package dev.phrasebook.model;

import java.math.BigInteger;

/** An integer of any size: {@code <OMI>42</OMI>}. Made by {@link Literals#integer(long)}. */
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
