package dev.phrasebook.model;

/**
 * A reference to an object elsewhere: {@code <OMR href="#other"/>}. Made by {@link Exprs#reference}.
 * Readers replace those whose target they find, and never fetch the others.
 */
public final class Reference extends Expr<Sort.Unknown> {
    private final String href;

    Reference(String href) {
        super(href.hashCode() + 2);
        this.href = href;
    }

    public String href() {
        return href;
    }

    @Override
    public <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitReference(this);
    }

    @Override
    boolean matchesShallowly(Expr<?> other) {
        return other instanceof Reference that && href.equals(that.href);
    }
}
