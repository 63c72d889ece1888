package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * An element that stands for a symbol, such as {@code <plus/>} or {@code <set>}. {@link ElementTable} has them all.
 *
 * @param own the symbol for which it stands, unless its rules choose another
 * @param onMultisets the symbol for which it stands on multisets, if it is an operator on sets
 */
public record Operator(
        String element,
        Family family,
        BundledSymbol own,
        @Nullable BundledSymbol onMultisets) {
    /** Its own symbol. A dictionary is loaded only when one of its operators is used. */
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

    /** The symbol of {@code multiset1} for an operator on sets, and for any other its own. */
    public Symbol<?> multisetSymbol() {
        return (onMultisets == null ? own : onMultisets).symbol();
    }
}
