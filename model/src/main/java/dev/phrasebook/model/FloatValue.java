package dev.phrasebook.model;

/**
 * A {@code double}. In OpenMath's XML it is {@code <OMF dec="2.5"/>}. {@link Literals#real(double)} makes one. Two
 * floats are equal if their bits are, so 0.0 and -0.0 differ, and a NaN equals itself.
 */
public final class FloatValue extends Expr<Sort.Arithmetic> {
    private final long bits;

    FloatValue(long bits) {
        super(Long.hashCode(bits));
        this.bits = bits;
    }

    public double value() {
        return Double.longBitsToDouble(bits);
    }

    @Override
    public <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitFloat(this);
    }

    @Override
    boolean matchesShallowly(Expr<?> other) {
        return other instanceof FloatValue that && bits == that.bits;
    }
}
