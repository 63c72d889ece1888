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

/** Looks {@link ElementRows} up in both directions, so that reading and writing use the same rows. */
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

    public static @Nullable Operator named(String element) {
        return BY_ELEMENT.get(element);
    }

    /** The operator of a symbol that is known to have one of its own. */
    public static Operator operator(BundledSymbol symbol) {
        return requireNonNull(BY_SYMBOL.get(symbol), symbol.name());
    }

    /** The element that alone stands for the object, if that is a symbol. */
    public static @Nullable Operator ownOperator(Expr<?> expr) {
        BundledSymbol symbol = BundledSymbol.of(expr);
        return symbol == null ? null : BY_SYMBOL.get(symbol);
    }

    /** The operator whose rules can give the object, if that is a symbol. */
    public static @Nullable Operator operatorFor(Expr<?> expr) {
        BundledSymbol symbol = BundledSymbol.of(expr);
        return symbol == null ? null : operatorFor(symbol);
    }

    /**
     * The operator whose rules can give the symbol. No rule gives the empty multiset, since it has no operands to tell
     * by.
     */
    public static @Nullable Operator operatorFor(BundledSymbol symbol) {
        Operator own = BY_SYMBOL.get(symbol);
        return own != null ? own : BY_CHOSEN_SYMBOL.get(symbol);
    }

    /** Whether the object is the symbol for which an operator on sets stands on multisets. */
    public static boolean isMultisetSymbol(Expr<?> expr) {
        BundledSymbol symbol = BundledSymbol.of(expr);
        return symbol != null && ElementRows.of(symbol) instanceof SymbolElement.MultisetOf;
    }

    /** The name of the element that a symbol is written with, if it has one. */
    public static Optional<String> elementOf(Symbol<?> symbol) {
        BundledSymbol bundled = BundledSymbol.of(symbol);
        if (bundled != null && ElementRows.of(bundled) instanceof SymbolElement.Whole row) {
            return Optional.of(row.element().element());
        }
        return Optional.ofNullable(operatorFor(symbol)).map(Operator::element);
    }
}
