package dev.phrasebook.internal.infix;

import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Resolves {@code dictionary.name} to a symbol. Infix has no syntax for a dictionary's base URL, so the base comes from
 * the known dictionaries. Not thread-safe: each reader or writer has its own.
 */
public final class QualifiedNames {
    private final List<ContentDictionary> added;
    /** The dictionaries that have generated classes, loaded on first use. */
    private @Nullable List<ContentDictionary> generated;

    /** Creates a resolver that searches the standard dictionaries, then the added ones, then the generated ones. */
    public QualifiedNames(List<ContentDictionary> added) {
        this.added = added;
    }

    SymbolDefinitions definitions() {
        return new SymbolDefinitions(added);
    }

    /**
     * Returns the symbol of this name. An unknown dictionary is assumed to have the standard base.
     *
     * @throws Fault if dictionaries of that name under two bases both declare the symbol
     */
    Symbol<?> resolve(String dictionary, String name) {
        Symbol<?> standard = Exprs.symbol(dictionary, name);
        if (standard.declaration().isPresent()) {
            return standard;
        }
        List<ContentDictionary> named = named(dictionary, added);
        if (named.isEmpty()) {
            generated = generated == null ? ContentDictionary.all() : generated;
            named = named(dictionary, generated);
        }
        List<Symbol<?>> declared = named.stream()
                .flatMap(one -> one.find(name).stream())
                .<Symbol<?>>map(Declaration::symbol)
                .distinct()
                .toList();
        if (declared.size() > 1) {
            throw new Fault(Fault.quote(dictionary + "." + name) + " could mean " + declared.get(0) + " or "
                    + declared.get(1) + "; only Popcorn can give the base");
        }
        if (declared.isEmpty()) {
            return named.isEmpty() ? standard : Exprs.symbol(named.get(0).base(), dictionary, name);
        }
        // Prefer the generated class, unless its signature differs, as it may if it came from an older file.
        Symbol<?> typed = Exprs.symbol(declared.get(0).base(), dictionary, name);
        return signatureOf(typed).equals(signatureOf(declared.get(0))) ? typed : declared.get(0);
    }

    private static Optional<String> signatureOf(Symbol<?> symbol) {
        return symbol.declaration().map(declared -> declared.signature().toString());
    }

    static boolean isBinder(Symbol<?> symbol) {
        return symbol.declaration()
                .filter(declared -> declared.signature().shape() == Signature.Shape.BINDER)
                .isPresent();
    }

    private static List<ContentDictionary> named(String name, List<ContentDictionary> dictionaries) {
        return dictionaries.stream().filter(one -> one.name().equals(name)).toList();
    }
}
