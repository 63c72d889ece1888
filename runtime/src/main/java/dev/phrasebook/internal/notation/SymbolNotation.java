package dev.phrasebook.internal.notation;

import dev.phrasebook.math.Construct;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one symbol is shown.
 *
 * @param layout sets an object that has the symbol's generated class
 * @param sign what stands between its operands, if anything does
 * @param bigSign what stands for it over a range, as ∑ does for +
 */
record SymbolNotation(
        BiFunction<Expr<?>, Typesetter, Phrase> layout,
        @Nullable Sign sign,
        @Nullable String bigSign) {
    /** By its own name, before its arguments in brackets. */
    static final SymbolNotation BY_NAME = laidOut((node, setter) -> setter.named(node));

    /** As a symbol that is not bundled would be. */
    static final SymbolNotation NONE = laidOut((node, setter) -> setter.byDefault(node));

    static SymbolNotation infix(Sign sign) {
        return infix(sign, null);
    }

    static SymbolNotation infix(Sign sign, @Nullable String bigSign) {
        return new SymbolNotation((node, setter) -> setter.infix(sign, (Application<?>) node), sign, bigSign);
    }

    static SymbolNotation relation(String glyph) {
        return infix(Sign.relation(glyph));
    }

    static SymbolNotation function(String name) {
        return laidOut((node, setter) -> setter.function(name, (Application<?>) node));
    }

    static SymbolNotation fenced(String open, String close) {
        return laidOut((node, setter) -> setter.fenced(open, (Application<?>) node, close));
    }

    static SymbolNotation constant(Phrase phrase) {
        return laidOut((node, setter) -> setter.disambiguator().name(node, phrase));
    }

    /** As the number that it is. */
    static SymbolNotation number(String digits) {
        return laidOut((node, setter) -> TokenPhrases.number(digits));
    }

    static SymbolNotation upright(String text) {
        return constant(Phrase.atom(Box.upright(text)));
    }

    /** In a shape of its own. */
    static <N extends Expr<?>> SymbolNotation shape(Class<N> type, BiFunction<N, Typesetter, Phrase> shape) {
        return laidOut((node, setter) -> shape.apply(type.cast(node), setter));
    }

    /** In a shape that several symbols share. */
    static SymbolNotation applied(BiFunction<Application<?>, Typesetter, Phrase> shape) {
        return laidOut((node, setter) -> shape.apply((Application<?>) node, setter));
    }

    /** As another object that says the same. */
    static <N extends Expr<?>> SymbolNotation shownAs(Class<N> type, Function<N, Expr<?>> other) {
        return laidOut((node, setter) -> setter.set(other.apply(type.cast(node))));
    }

    /** As a construct, and by name where the object is none. */
    static <C extends Construct> SymbolNotation construct(
            Function<Expr<?>, Optional<C>> match, BiFunction<C, Typesetter, Phrase> shape) {
        return laidOut((node, setter) -> {
            Optional<C> found = match.apply(node);
            return found.isPresent() ? shape.apply(found.get(), setter) : setter.named(node);
        });
    }

    private static SymbolNotation laidOut(BiFunction<Expr<?>, Typesetter, Phrase> layout) {
        return new SymbolNotation(layout, null, null);
    }
}
