package dev.phrasebook.math.internal.replace;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.math.internal.BuiltInDefinitions;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks up the definitions of symbols: in the given dictionaries, in the generated ones, and in {@link BuiltInDefinitions}.
 *
 * @param added dictionaries that have no generated classes. Their definitions take precedence
 */
public record SymbolDefinitions(List<ContentDictionary> added) {
    /** The definitions with no dictionary added. */
    public static final SymbolDefinitions GENERATED = new SymbolDefinitions(List.of());

    /** Returns whether the symbol has a definition, in its dictionary or in {@link BuiltInDefinitions}. */
    public boolean has(Symbol<?> symbol) {
        return inDictionary(symbol).isPresent() || BuiltInDefinitions.takesMany(symbol);
    }

    /** Returns the definition in the symbol's dictionary: a lambda for an operator, or a formula for a constant. */
    public Optional<Expr<?>> inDictionary(Symbol<?> symbol) {
        for (ContentDictionary dictionary : added) {
            if (dictionary.name().equals(symbol.dictionary())
                    && dictionary.base().equals(symbol.base())) {
                Optional<Expr<?>> found = dictionary.find(symbol.name()).flatMap(Declaration::definition);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        // The symbol may have been made before its classes were loaded, or from a dictionary that only declares it.
        return symbol.declaration()
                .flatMap(Declaration::definition)
                .or(() -> Exprs.symbol(symbol.base(), symbol.dictionary(), symbol.name())
                        .declaration()
                        .flatMap(Declaration::definition));
    }

    /**
     * Returns the definition for one use of a symbol. A symbol such as {@code xor} has a different one for each number
     * of operands, and so has none when it is not applied.
     */
    public Optional<Expr<?>> of(SymbolUse use) {
        Optional<Expr<?>> stated = inDictionary(use.symbol());
        if (!BuiltInDefinitions.takesMany(use.symbol())) {
            return stated;
        }
        return use.arguments()
                .map(given -> stated.filter(use::fits).orElseGet(() -> {
                    List<Variable<Sort.Unknown>> operands = IntStream.range(0, given.size())
                            .mapToObj(i -> Variables.any("x" + i))
                            .toList();
                    return Fns1.lambda(operands, BuiltInDefinitions.ofMany(use.symbol(), operands));
                }));
    }
}
