package dev.phrasebook.literals.internal;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import dev.phrasebook.processor.internal.names.KnownSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The symbols that have generated classes in the user's compilation. The processor cannot load those classes, so it
 * rebuilds their dictionaries from the {@code @Catalog} annotations.
 */
final class GeneratedSymbols {
    /** A symbol's declaration and its Java names. */
    record Entry(Declaration declaration, ClassName factories, ClassName type, KnownSymbol names) {
        Signature signature() {
            return declaration.signature();
        }
    }

    private final List<ContentDictionary> dictionaries = new ArrayList<>();
    private final Map<Symbol<?>, Entry> entries = new HashMap<>();

    GeneratedSymbols(Map<String, List<KnownDictionary>> found) {
        found.values().stream().flatMap(List::stream).forEach(this::add);
    }

    private void add(KnownDictionary known) {
        ContentDictionary.Builder builder = ContentDictionary.builder(known.base(), known.name());
        known.symbols().forEach(symbol -> builder.declare(symbol.name(), symbol.role(), symbol.signature(), ""));
        ContentDictionary dictionary = builder.build();
        dictionaries.add(dictionary);
        for (KnownSymbol symbol : known.symbols()) {
            Declaration declared = dictionary.find(symbol.name()).orElseThrow();
            entries.putIfAbsent(
                    declared.symbol(),
                    new Entry(
                            declared,
                            known.factories(),
                            requireNonNull(known.classes().get(symbol.name())),
                            symbol));
        }
    }

    List<ContentDictionary> dictionaries() {
        return dictionaries;
    }

    Optional<Entry> of(Symbol<?> symbol) {
        return Optional.ofNullable(entries.get(symbol));
    }

    /**
     * Returns the symbol at the head of the node, if the node fits its signature and so can be built by its factory.
     */
    Optional<Entry> factoryFor(Expr<?> node) {
        return Optional.ofNullable(LeadingSymbol.of(node))
                .flatMap(this::of)
                .filter(entry -> node.depth() > 0 && LeadingSymbol.fits(node, entry.signature()));
    }

    /**
     * Returns the names that a variable in generated code must not hide: each factory class, and the first segment of
     * its package.
     */
    Stream<String> javaNames() {
        return entries.values().stream()
                .map(Entry::factories)
                .distinct()
                .flatMap(type -> Stream.of(type.simpleName(), type.packageName().split("\\.", -1)[0]));
    }
}
