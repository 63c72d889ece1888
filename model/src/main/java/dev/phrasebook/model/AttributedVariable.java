package dev.phrasebook.model;

/**
 * A variable with one or more attributions around it, such as x with the type "real". Unlike other attributions, it can
 * be bound. {@link Variable#with} makes one.
 *
 * @param <S> the sort of the variable
 */
public final class AttributedVariable<S extends Sort> extends Attribution<S> implements Bindable {
    private final String name;

    AttributedVariable(Expr<?>[] parts, String name) {
        super(parts);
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
}
