package dev.phrasebook.model;

/**
 * A variable, such as x. In OpenMath's XML it is {@code <OMV name="x"/>}. {@link Variables} makes one. Two variables
 * are equal if their names are, whatever their sorts.
 *
 * @param <S> the sort of what it stands for
 */
public final class Variable<S extends Sort> extends Expr<S> implements Bindable {
    private final String name;

    Variable(String name) {
        super(name.hashCode());
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Expr<S> asExpr() {
        return this;
    }

    @Override
    public AttributedVariable<S> with(Symbol<?> key, Expr<?> value) {
        return (AttributedVariable<S>) super.with(key, value);
    }

    @Override
    public <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitVariable(this);
    }

    @Override
    boolean matchesShallowly(Expr<?> other) {
        return other instanceof Variable<?> that && name.equals(that.name);
    }
}
