package dev.phrasebook.internal.core;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the row of an object in a table of the bundled symbols. */
public final class LeadingSymbol {
    private LeadingSymbol() {}

    /**
     * The bundled symbol whose generated class the object has: a constant, a binder with its body, or an operator
     * with operands that fit its signature. For any other object, null.
     */
    public static @Nullable BundledSymbol of(Expr<?> expr) {
        Expr<?> leader = expr instanceof Application<?> application
                ? application.head()
                : expr instanceof Binding<?> binding ? binding.binder() : expr;
        BundledSymbol symbol = BundledSymbol.of(leader);
        return symbol != null
                        && fits(
                                expr,
                                symbol.symbol().declaration().orElseThrow().signature())
                ? symbol
                : null;
    }

    private static boolean fits(Expr<?> expr, Signature signature) {
        return switch (signature.shape()) {
            case OPERATOR ->
                expr instanceof Application<?> application
                        && signature.accepts(application.arguments().size());
            case BINDER -> expr instanceof Binding<?>;
            case CONSTANT, KEY -> expr instanceof Symbol<?>;
            case ERROR -> false;
        };
    }
}
