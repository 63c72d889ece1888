package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.cd.internal.BundledSymbol;

/** One row of {@link ElementRows}: how a symbol is written in MathML. */
sealed interface SymbolElement {
    /** The symbol has no element, and is always written as a {@code <csymbol>}. */
    SymbolElement NONE = new None();

    /** See {@link #NONE}. */
    record None() implements SymbolElement {}

    /** The symbol has its own operator element, as {@code plus} has {@code <plus/>}. */
    record Own(String element, Family family) implements SymbolElement {}

    /**
     * The symbol shares the owner's element, as {@code unary_minus} shares {@code <minus/>}. The rules choose between
     * them.
     */
    record ChosenBy(BundledSymbol owner) implements SymbolElement {}

    /** The symbol shares the element of its owner in {@code set1}, and is chosen when the operands are multisets. */
    record MultisetOf(BundledSymbol owner) implements SymbolElement {}

    /** The symbol's whole application is one structural element, as {@code rational(1, 2)} is a {@code <cn>}. */
    record Whole(StructuralElement element) implements SymbolElement {}
}
