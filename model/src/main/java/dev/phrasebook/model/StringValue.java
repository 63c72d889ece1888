package dev.phrasebook.model;

/** A string: {@code <OMSTR>text</OMSTR>}. Made by {@link Literals#string(String)}. */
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
