package dev.phrasebook.processor.internal.definitions;

import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.Library;
import dev.phrasebook.processor.internal.declared.Signature;
import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.read.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Looks up the signatures that definitions are checked against. The files being read take precedence over compiled
 * dictionaries.
 */
public final class SignatureTable {
    /** Finds compiled dictionaries. */
    public interface Compiled {
        /**
         * Returns the text of each symbol's signature by the symbol's name, or nothing if the dictionary is unknown.
         */
        Optional<Map<String, String>> signaturesOf(String base, String dictionary);
    }

    private final Map<String, Cd> files = new HashMap<>();
    private final Compiled compiled;
    private final Map<List<String>, Map<String, Signature>> byBaseAndName = new HashMap<>();

    SignatureTable(Library library, Compiled compiled) {
        library.dictionaries().forEach(cd -> files.put(cd.name(), cd));
        this.compiled = compiled;
    }

    /**
     * Chooses the base of a symbol that states none. By the standard it is the OpenMath Society's, but authors also
     * omit the base on their own symbols. So the symbol is looked for in the dictionary that uses it, then among the
     * standard ones, and then in the other files being read.
     */
    Tree.Symbol resolve(Tree.Symbol symbol, Cd within) {
        if (!symbol.base().isEmpty()) {
            return symbol;
        }
        Tree.Symbol standard = new Tree.Symbol(Tree.Symbol.STANDARD_BASE, symbol.dictionary(), symbol.name());
        Cd file = files.get(symbol.dictionary());
        if (file == null) {
            return standard;
        }
        Tree.Symbol ofFile = new Tree.Symbol(file.base(), symbol.dictionary(), symbol.name());
        boolean isOwn = file.name().equals(within.name()) && find(ofFile).isPresent();
        return isOwn || find(standard).isEmpty() ? ofFile : standard;
    }

    Optional<Signature> find(Tree.Symbol symbol) {
        return Optional.ofNullable(dictionaryOf(symbol).get(symbol.name()));
    }

    /**
     * Rejects a symbol that its dictionary lacks, or that names one of the files being read with the wrong base. A
     * symbol of an entirely unknown dictionary cannot be checked, and is accepted.
     */
    void requireDeclared(Tree.Symbol symbol) throws InvalidFormulaException {
        Set<String> names = dictionaryOf(symbol).keySet();
        if (!names.isEmpty() && !names.contains(symbol.name())) {
            throw new InvalidFormulaException(symbol.dictionary() + " has no symbol '" + symbol.name() + "'"
                    + Suggestions.didYouMean(symbol.name(), names, "correct the name"));
        }
        Cd file = files.get(symbol.dictionary());
        if (names.isEmpty() && file != null) {
            throw new InvalidFormulaException(symbol.label() + " has the base " + symbol.base()
                    + " here; give it cdbase=\"" + file.base() + "\"");
        }
    }

    private Map<String, Signature> dictionaryOf(Tree.Symbol symbol) {
        return byBaseAndName.computeIfAbsent(List.of(symbol.base(), symbol.dictionary()), absent -> {
            Map<String, Signature> signatures = new HashMap<>();
            compiled.signaturesOf(symbol.base(), symbol.dictionary())
                    .ifPresent(texts -> texts.forEach((name, text) -> signatures.put(name, Signature.parse(text))));
            Cd file = files.get(symbol.dictionary());
            if (file != null && file.base().equals(symbol.base())) {
                file.symbols().forEach(declared -> signatures.put(declared.name(), declared.signature()));
            }
            return signatures;
        });
    }
}
