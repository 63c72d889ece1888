package dev.phrasebook.math.internal;

import dev.phrasebook.model.Application;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;

/** Names, for a message, an object that a translator has no method for. */
public final class Culprits {
    private Culprits() {}

    public static String describe(Expr<?> node) {
        if (!(LeadingSymbol.innermost(node) instanceof Symbol<?> symbol)) {
            String text = node.size() > 20 ? "a binding" : node.toString();
            return text.length() > 60 ? text.substring(0, 60) + "..." : text;
        }
        Signature signature = symbol.declaration().map(Declaration::signature).orElse(null);
        if (signature == null || signature.shape() != Signature.Shape.OPERATOR) {
            return symbol.toString();
        }
        if (!(node instanceof Application<?> application)) {
            return node.equals(symbol) ? symbol + " as a value" : symbol.toString();
        }
        int count = application.arguments().size();
        return !application.head().equals(symbol) || signature.accepts(count)
                ? symbol.toString()
                : symbol + " with " + count + (count == 1 ? " argument" : " arguments");
    }
}
