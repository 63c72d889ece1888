package dev.phrasebook.model;

/** A string. In OpenMath's XML it is {@code <OMSTR>text</OMSTR>}. {@link Literals#string(String)} makes one. */
public final class StringValue extends Expr<Sort> {
    private final String value;

    StringValue(String value) {
        super(value.hashCode() + 1);
        this.value = value;
    }

    public String value() {
        return value;
    }

    @Override
    public <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitString(this);
    }

    @Override
    boolean matchesShallowly(Expr<?> other) {
        return other instanceof StringValue that && value.equals(that.value);
    }
}
