package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.cd.internal.BundledSymbol;

/** One row of {@link ElementRows}: how a symbol comes by its element. */
sealed interface SymbolElement {
    /** The symbol is always a {@code <csymbol>}. */
    SymbolElement NONE = new None();

    /** See {@link #NONE}. */
    record None() implements SymbolElement {}

    /** An operator element stands for the symbol. */
    record Own(String element, Family family) implements SymbolElement {}

    /** The rules of another symbol's element choose this one, as {@code <minus/>} with one operand does. */
    record ChosenBy(BundledSymbol owner) implements SymbolElement {}

    /** The element of a symbol of {@code set1} stands for this one where its operands are multisets. */
    record MultisetOf(BundledSymbol owner) implements SymbolElement {}

    /** The whole object is an element that is no operator, as a rational number is a {@code <cn>}. */
    record Whole(StructuralElement element) implements SymbolElement {}
}
