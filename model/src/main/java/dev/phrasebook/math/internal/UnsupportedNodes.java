package dev.phrasebook.math.internal;

import dev.phrasebook.model.Application;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;

/** Describes, for an error message, a node that a translator has no method for. */
public final class UnsupportedNodes {
    private UnsupportedNodes() {}

    /**
     * Returns the node's symbol, with what is wrong with its use if anything is: "transc1.cos", "arith1.plus as a
     * value" or "relation1.lt with 1 argument". A node with no symbol is printed, cut off at 60 characters, or is
     * called "a binding" if it has more than 20 nodes.
     */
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
