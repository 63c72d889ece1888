package dev.phrasebook.internal.notation;

import dev.phrasebook.math.Construct;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one symbol is shown: a row of {@link NotationTable}.
 *
 * @param layout lays out an object that has the symbol's generated class
 * @param sign its infix operator, if it has one
 * @param bigSign its operator over a range, as ∑ is for +, if it has one
 */
record SymbolNotation(
        BiFunction<Expr<?>, Typesetter, Phrase> layout,
        @Nullable Sign sign,
        @Nullable String bigSign) {
    /** Shows the symbol's own name, with any arguments in brackets. */
    static final SymbolNotation BY_NAME = laidOut((node, typesetter) -> typesetter.named(node));

    /** Leaves the object to {@link DefaultNotation}, as for a symbol that is not bundled. */
    static final SymbolNotation NONE = laidOut((node, typesetter) -> typesetter.byDefault(node));

    static SymbolNotation infix(Sign sign) {
        return infix(sign, null);
    }

    static SymbolNotation infix(Sign sign, @Nullable String bigSign) {
        return new SymbolNotation((node, typesetter) -> typesetter.infix(sign, (Application<?>) node), sign, bigSign);
    }

    static SymbolNotation relation(String glyph) {
        return infix(Sign.relation(glyph));
    }

    static SymbolNotation function(String name) {
        return laidOut((node, typesetter) -> typesetter.function(name, (Application<?>) node));
    }

    static SymbolNotation fenced(String open, String close) {
        return laidOut((node, typesetter) -> typesetter.fenced(open, (Application<?>) node, close));
    }

    static SymbolNotation constant(Phrase phrase) {
        return laidOut((node, typesetter) -> typesetter.disambiguator().name(node, phrase));
    }

    /** Shows a constant as these digits. */
    static SymbolNotation number(String digits) {
        return laidOut((node, typesetter) -> TokenPhrases.number(digits));
    }

    static SymbolNotation upright(String text) {
        return constant(Phrase.atom(Box.upright(text)));
    }

    /** Lays the object out with a method that takes the symbol's generated class. */
    static <N extends Expr<?>> SymbolNotation shape(Class<N> type, BiFunction<N, Typesetter, Phrase> shape) {
        return laidOut((node, typesetter) -> shape.apply(type.cast(node), typesetter));
    }

    /** Lays the object out with a method that takes any application, and so can serve several symbols. */
    static SymbolNotation applied(BiFunction<Application<?>, Typesetter, Phrase> shape) {
        return laidOut((node, typesetter) -> shape.apply((Application<?>) node, typesetter));
    }

    /** Shows an equivalent object in its place, such as ¬(a ∧ b) for {@code nand(a, b)}. */
    static <N extends Expr<?>> SymbolNotation shownAs(Class<N> type, Function<N, Expr<?>> other) {
        return laidOut((node, typesetter) -> typesetter.typeset(other.apply(type.cast(node))));
    }

    /** Lays the object out as a construct, or shows it by name if it does not match. */
    static <C extends Construct> SymbolNotation construct(
            Function<Expr<?>, Optional<C>> match, BiFunction<C, Typesetter, Phrase> shape) {
        return laidOut((node, typesetter) -> {
            Optional<C> found = match.apply(node);
            return found.isPresent() ? shape.apply(found.get(), typesetter) : typesetter.named(node);
        });
    }

    private static SymbolNotation laidOut(BiFunction<Expr<?>, Typesetter, Phrase> layout) {
        return new SymbolNotation(layout, null, null);
    }
}
