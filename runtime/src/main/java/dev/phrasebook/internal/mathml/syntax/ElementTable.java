package dev.phrasebook.internal.mathml.syntax;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks up operators by element name (for reading) and by symbol (for writing). Both indexes are built from
 * {@link ElementRows}, so the two directions agree.
 */
public final class ElementTable {
    private static final Map<String, Operator> BY_ELEMENT = new HashMap<>();
    private static final Map<BundledSymbol, Operator> BY_SYMBOL = new EnumMap<>(BundledSymbol.class);
    private static final Map<BundledSymbol, Operator> BY_CHOSEN_SYMBOL = new EnumMap<>(BundledSymbol.class);

    static {
        Map<BundledSymbol, SymbolElement.Own> owners = new EnumMap<>(BundledSymbol.class);
        Map<BundledSymbol, BundledSymbol> ownerOfChosen = new EnumMap<>(BundledSymbol.class);
        Map<BundledSymbol, BundledSymbol> multisets = new EnumMap<>(BundledSymbol.class);
        for (BundledSymbol symbol : BundledSymbol.values()) {
            SymbolElement row = ElementRows.of(symbol);
            if (row instanceof SymbolElement.Own own) {
                owners.put(symbol, own);
            } else if (row instanceof SymbolElement.ChosenBy chosen) {
                ownerOfChosen.put(symbol, chosen.owner());
            } else if (row instanceof SymbolElement.MultisetOf counterpart) {
                multisets.put(counterpart.owner(), symbol);
                ownerOfChosen.put(symbol, counterpart.owner());
            }
        }
        ownerOfChosen.remove(BundledSymbol.MULTISET1_EMPTYSET);
        owners.forEach((symbol, row) -> {
            Operator operator = new Operator(row.element(), row.family(), symbol, multisets.get(symbol));
            BY_ELEMENT.put(row.element(), operator);
            BY_SYMBOL.put(symbol, operator);
        });
        ownerOfChosen.forEach((symbol, owner) -> BY_CHOSEN_SYMBOL.put(symbol, operator(owner)));
    }

    private ElementTable() {}

    public static Collection<Operator> operators() {
        return Collections.unmodifiableCollection(BY_SYMBOL.values());
    }

    /** Returns the operator with this element name, or null. */
    public static @Nullable Operator named(String element) {
        return BY_ELEMENT.get(element);
    }

    /** Returns the operator for a symbol that the caller knows to have an element of its own. */
    public static Operator operator(BundledSymbol symbol) {
        return requireNonNull(BY_SYMBOL.get(symbol), symbol.name());
    }

    /**
     * Returns the operator whose bare element means this symbol: {@code <minus/>} for {@code minus}, but not for
     * {@code unary_minus}. Returns null if there is none, or if the object is not a symbol.
     */
    public static @Nullable Operator ownOperator(Expr<?> expr) {
        BundledSymbol symbol = BundledSymbol.of(expr);
        return symbol == null ? null : BY_SYMBOL.get(symbol);
    }

    /** Like {@link #operatorFor(BundledSymbol)}, but returns null if the object is not a bundled symbol. */
    public static @Nullable Operator operatorFor(Expr<?> expr) {
        BundledSymbol symbol = BundledSymbol.of(expr);
        return symbol == null ? null : operatorFor(symbol);
    }

    /**
     * Returns the operator whose rules can produce the symbol, or null: {@code <minus/>} for both {@code minus} and
     * {@code unary_minus}. The empty multiset has none, because it has no operands to distinguish it from the empty
     * set.
     */
    public static @Nullable Operator operatorFor(BundledSymbol symbol) {
        Operator own = BY_SYMBOL.get(symbol);
        return own != null ? own : BY_CHOSEN_SYMBOL.get(symbol);
    }

    /** Returns whether the object is the multiset counterpart of a set operator, such as {@code multiset1.union}. */
    public static boolean isMultisetSymbol(Expr<?> expr) {
        BundledSymbol symbol = BundledSymbol.of(expr);
        return symbol != null && ElementRows.of(symbol) instanceof SymbolElement.MultisetOf;
    }

    /** Returns the name of the element that is used to write the symbol, if there is one. */
    public static Optional<String> elementOf(Symbol<?> symbol) {
        BundledSymbol bundled = BundledSymbol.of(symbol);
        if (bundled != null && ElementRows.of(bundled) instanceof SymbolElement.Whole row) {
            return Optional.of(row.element().element());
        }
        return Optional.ofNullable(operatorFor(symbol)).map(Operator::element);
    }
}
