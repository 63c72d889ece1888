package dev.phrasebook.model.internal;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds the symbol that an object starts with: {@code sin} in {@code sin(x)}, {@code forall} in a binding, or
 * {@code pi} itself.
 */
public final class LeadingSymbol {
    private LeadingSymbol() {}

    /** Returns the leading symbol, or null if there is none, or if the object or its head has an attribution. */
    public static @Nullable Symbol<?> of(Expr<?> expr) {
        return headOf(expr) instanceof Symbol<?> symbol ? symbol : null;
    }

    /** Returns the leading symbol or null, like {@link #of}, but ignores attributions on the object and its head. */
    public static @Nullable Symbol<?> ignoringAttributions(Expr<?> expr) {
        return Attribution.strip(headOf(Attribution.strip(expr))) instanceof Symbol<?> symbol ? symbol : null;
    }

    /** Follows heads and binders down to a leaf, which need not be a symbol: {@code diff} in {@code diff(f)(x)}. */
    public static Expr<?> innermost(Expr<?> expr) {
        Expr<?> first = Attribution.strip(expr);
        while (first.depth() > 0) {
            first = Attribution.strip(headOf(first));
        }
        return first;
    }

    /**
     * Returns the enum constant of the leading symbol, if that is a bundled operator, binder or constant, and the
     * object uses it as its signature says. Otherwise returns null, as for {@code sin(x, y)} or a bare {@code sin}.
     */
    public static @Nullable BundledSymbol bundled(Expr<?> expr) {
        BundledSymbol symbol = expr instanceof ErrorObject ? null : BundledSymbol.of(headOf(expr));
        return symbol != null
                        && fits(
                                expr,
                                symbol.symbol().declaration().orElseThrow().signature())
                ? symbol
                : null;
    }

    /** Returns whether the object is of the kind that a signature describes, with a number of arguments it accepts. */
    public static boolean fits(Expr<?> expr, Signature signature) {
        return switch (signature.shape()) {
            case OPERATOR ->
                expr instanceof Application<?> call
                        && signature.accepts(call.arguments().size());
            case ERROR ->
                expr instanceof ErrorObject error
                        && signature.accepts(error.arguments().size());
            case BINDER -> expr instanceof Binding<?>;
            case CONSTANT, KEY -> expr instanceof Symbol<?>;
        };
    }

    /** Returns the head of an application, the binder of a binding, the symbol of an error, or else the object. */
    public static Expr<?> headOf(Expr<?> expr) {
        if (expr instanceof Application<?> application) {
            return application.head();
        }
        if (expr instanceof Binding<?> binding) {
            return binding.binder();
        }
        return expr instanceof ErrorObject error ? error.symbol() : expr;
    }
}
