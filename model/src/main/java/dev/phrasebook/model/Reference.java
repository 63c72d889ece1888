package dev.phrasebook.model;

/**
 * A link to an object elsewhere. In OpenMath's XML it is {@code <OMR href="#other"/>}. {@link Exprs#reference} makes
 * one.
 *
 * <p>When input is read, each reference whose target is found is replaced by that target. The other references stay in
 * the tree, and their targets are never fetched.
 */
public final class Reference extends Expr<Sort.Unknown> {
    private final String href;

    Reference(String href) {
        super(href.hashCode() + 2);
        this.href = href;
    }

    /** Returns the URI of the target, such as {@code #id} or {@code other.xml#id}. */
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
