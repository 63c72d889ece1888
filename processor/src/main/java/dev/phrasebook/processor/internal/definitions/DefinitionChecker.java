package dev.phrasebook.processor.internal.definitions;

import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.Definition;
import dev.phrasebook.processor.internal.declared.ImmutableCd;
import dev.phrasebook.processor.internal.declared.ImmutableCdSymbol;
import dev.phrasebook.processor.internal.declared.ImmutableLibrary;
import dev.phrasebook.processor.internal.declared.Library;
import dev.phrasebook.processor.internal.declared.Statement;
import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.SymbolPaths;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.formula.TreePrinter;
import dev.phrasebook.processor.internal.read.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Finds each symbol's definition among its formal properties, and checks it. An invalid definition is left out with
 * only a mild warning, since earlier releases compiled such dictionaries.
 */
public final class DefinitionChecker {
    /** A definition that has passed every check except that for cycles, with its dictionary and property. */
    private record Candidate(Cd cd, Statement property, Definition definition) {}

    private final SignatureTable table;
    private final Findings findings;
    private final Map<Tree.Symbol, Candidate> candidates = new LinkedHashMap<>();

    private DefinitionChecker(SignatureTable table, Findings findings) {
        this.table = table;
        this.findings = findings;
    }

    /**
     * Returns the library with its valid definitions set, and with a base on every symbol in properties and examples.
     */
    public static Library check(Library library, SignatureTable.Compiled compiled, Findings findings) {
        DefinitionChecker checker = new DefinitionChecker(new SignatureTable(library, compiled), findings);
        Library resolved = mapSymbols(library, checker::withBases);
        resolved.dictionaries().forEach(cd -> cd.symbols().forEach(symbol -> checker.findCandidate(cd, symbol)));
        checker.dropCyclicDefinitions();
        return mapSymbols(resolved, checker::withDefinition);
    }

    private CdSymbol withBases(Cd cd, CdSymbol symbol) {
        UnaryOperator<List<Statement>> resolving = statements -> statements.stream()
                .map(one -> one.mapSymbols(used -> table.resolve(used, cd)))
                .toList();
        return ImmutableCdSymbol.copyOf(symbol)
                .withFormalProperties(resolving.apply(symbol.formalProperties()))
                .withExamples(resolving.apply(symbol.examples()));
    }

    /** Records the symbol's first valid defining property, and reports each of its other defining properties. */
    private void findCandidate(Cd cd, CdSymbol symbol) {
        Tree.Symbol id = cd.idOf(symbol);
        for (Statement property :
                symbol.formalProperties().stream().filter(Statement::isDefining).toList()) {
            try {
                if (candidates.containsKey(id)) {
                    throw new InvalidFormulaException(
                            "an earlier one is used; join the two in a piecewise, or take kind=\"defining\" off one");
                }
                Definition definition = DefinitionParser.of(property, id);
                new DefinitionSortChecker(table, new TreePrinter(cd.name())).check(definition, symbol);
                candidates.put(id, new Candidate(cd, property, definition));
            } catch (InvalidFormulaException flaw) {
                report(cd, property, id, String.valueOf(flaw.getMessage()));
            }
        }
    }

    /** Drops each definition that uses its own symbol, directly or through other definitions. */
    private void dropCyclicDefinitions() {
        Map<Tree.Symbol, List<Tree.Symbol>> uses = new HashMap<>();
        candidates.forEach((id, candidate) -> uses.put(
                id,
                candidate
                        .definition()
                        .body()
                        .symbols()
                        .filter(candidates::containsKey)
                        .distinct()
                        .toList()));
        new LinkedHashMap<>(candidates).forEach((id, candidate) -> {
            SymbolPaths paths = new SymbolPaths(id, symbol -> uses.getOrDefault(symbol, List.of()));
            if (paths.reached().contains(id)) {
                candidates.remove(id);
                report(candidate.cd(), candidate.property(), id, "it goes round in a circle: " + paths.pathTo(id));
            }
        });
    }

    private CdSymbol withDefinition(Cd cd, CdSymbol symbol) {
        Candidate accepted = candidates.get(cd.idOf(symbol));
        if (accepted == null) {
            return symbol;
        }
        List<Statement> others = new ArrayList<>(symbol.formalProperties());
        others.remove(accepted.property());
        return ImmutableCdSymbol.copyOf(symbol)
                .withDefinition(accepted.definition())
                .withFormalProperties(others);
    }

    private void report(Cd cd, Statement property, Tree.Symbol id, String reason) {
        findings.mildWarning(
                cd.file(), property.line(), "this definition of '" + id.name() + "' is left out: " + reason);
    }

    private static Library mapSymbols(Library library, BiFunction<Cd, CdSymbol, CdSymbol> mapping) {
        return ImmutableLibrary.copyOf(library)
                .withDictionaries(library.dictionaries().stream()
                        .map(cd -> ImmutableCd.copyOf(cd)
                                .withSymbols(cd.symbols().stream()
                                        .map(symbol -> mapping.apply(cd, symbol))
                                        .toList()))
                        .toList());
    }
}
