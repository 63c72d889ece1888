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

/** Finds the symbol that makes an object: {@code sin} in {@code sin(x)}, {@code forall} in a binding, or {@code pi} itself. */
public final class LeadingSymbol {
    private LeadingSymbol() {}

    /** Returns null if the object starts with anything else, or if an attribution is in the way. */
    public static @Nullable Symbol<?> of(Expr<?> expr) {
        return headOf(expr) instanceof Symbol<?> symbol ? symbol : null;
    }

    /** As {@link #of}, but looks through attributions on the object and on its head. */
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

    /** The bundled operator, binder or constant whose generated class the object has, or null. */
    public static @Nullable BundledSymbol bundled(Expr<?> expr) {
        BundledSymbol symbol = expr instanceof ErrorObject ? null : BundledSymbol.of(headOf(expr));
        return symbol != null
                        && fits(
                                expr,
                                symbol.symbol().declaration().orElseThrow().signature())
                ? symbol
                : null;
    }

    /** Whether the object uses its leading symbol as the signature says: in that role, and with that many arguments. */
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

    /** The head of an application, the binder of a binding or the symbol of an error. Any other object is its own head. */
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
