package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * An element that stands for a symbol, such as {@code <plus/>} or {@code <set>}. {@link ElementTable} has them all.
 *
 * @param own the element's default symbol. Its rules may choose another, such as {@code unary_minus}
 * @param onMultisets the symbol to use when the operands are multisets, or null if this is not a set operator
 */
public record Operator(
        String element,
        Family family,
        BundledSymbol own,
        @Nullable BundledSymbol onMultisets) {
    /** Returns the default symbol. It is looked up on demand, so that a dictionary loads only when it is used. */
    public Symbol<?> symbol() {
        return own.symbol();
    }

    public boolean is(BundledSymbol symbol) {
        return own == symbol;
    }

    public boolean isContainer() {
        return family.isContainer();
    }

    public boolean isSetOperator() {
        return onMultisets != null;
    }

    /** Returns the {@code multiset1} symbol of a set operator, and the default symbol of any other operator. */
    public Symbol<?> multisetSymbol() {
        return (onMultisets == null ? own : onMultisets).symbol();
    }
}
