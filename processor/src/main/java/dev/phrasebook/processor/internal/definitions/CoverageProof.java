package dev.phrasebook.processor.internal.definitions;

import dev.phrasebook.processor.internal.declared.Shape;
import dev.phrasebook.processor.internal.declared.Signature;
import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.SymbolPaths;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.formula.TreeText;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import dev.phrasebook.processor.internal.names.KnownSymbol;
import dev.phrasebook.processor.internal.names.SbmlSymbol;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Checks that each symbol in a vocabulary's {@code covers} reduces, through definitions, to the symbols and constructs
 * that the vocabulary declares.
 */
public final class CoverageProof {
    /** Connectives that are defined for two operands, and that the model's {@code BuiltInDefinitions} extends to any number. */
    private static final Set<String> CONNECTIVES = Set.of("logic1.nand", "logic1.nor", "logic1.xor", "logic1.xnor");

    /** The model's {@code BuiltInDefinitions} turns min and max into cases. This is the comparison that it uses for each. */
    private static final Map<String, String> EXTREMA =
            Map.of("minmax1.min", "relation1.leq", "minmax1.max", "relation1.geq");

    /**
     * The undeclared symbols that one symbol's definition uses, or else the reason why the symbol cannot be expanded.
     */
    private record Step(Set<Tree.Symbol> needs, Optional<String> obstacle) {
        static Step blocked(String obstacle) {
            return new Step(Set.of(), Optional.of(obstacle));
        }
    }

    private final Map<Tree.Symbol, KnownSymbol> known = new HashMap<>();
    private final Set<Tree.Symbol> declared;
    private final RequiredSymbols needs;
    private final Map<Tree.Symbol, Step> steps = new HashMap<>();

    /**
     * Creates a proof for one vocabulary.
     *
     * @param constructs the simple names of the constructs that the vocabulary declares
     */
    public CoverageProof(List<KnownDictionary> dictionaries, Set<Tree.Symbol> declared, Set<String> constructs) {
        dictionaries.forEach(dictionary -> dictionary
                .symbols()
                .forEach(symbol -> known.putIfAbsent(
                        new Tree.Symbol(dictionary.base(), dictionary.name(), symbol.name()), symbol)));
        this.declared = declared;
        this.needs = new RequiredSymbols(declared, constructs, this::isOperator);
    }

    /**
     * Returns the symbols that the translator must replace by their definitions: the covered ones, and the undeclared
     * ones that those definitions lead to.
     *
     * @param gaps receives one message for each symbol that cannot be reduced, with one path that leads to it
     */
    public Set<Tree.Symbol> writtenOutFor(Set<Tree.Symbol> covered, Consumer<String> gaps) {
        Set<Tree.Symbol> met = new LinkedHashSet<>();
        for (Tree.Symbol start : covered) {
            if (declared.contains(start) || needs.isHidden(start)) {
                continue;
            }
            String failure = "cannot cover " + nameOf(start) + ": ";
            if (met.add(start)) {
                stepOf(start).obstacle().ifPresent(obstacle -> gaps.accept(failure + "it " + obstacle + remedy(start)));
            }
            SymbolPaths paths = new SymbolPaths(start, symbol -> stepOf(symbol).needs());
            for (Tree.Symbol used : paths.reached()) {
                if (used.equals(start)) {
                    gaps.accept(
                            failure + "its definition goes round in a circle: " + paths.pathTo(used) + remedy(used));
                } else if (met.add(used)) {
                    stepOf(used)
                            .obstacle()
                            .ifPresent(obstacle -> gaps.accept(failure + paths.pathTo(used)
                                    + ", which is not declared and " + obstacle + remedy(used)));
                }
            }
        }
        met.removeIf(symbol -> stepOf(symbol).obstacle().isPresent());
        return met;
    }

    private Step stepOf(Tree.Symbol symbol) {
        return steps.computeIfAbsent(symbol, absent -> {
            try {
                Optional<Tree> body = bodyOf(symbol);
                if (body.isEmpty()) {
                    return Step.blocked("has no definition");
                }
                if (isDefinedForOneArity(symbol)) {
                    return Step.blocked("takes any number of arguments, but is defined for one number only");
                }
                Set<Tree.Symbol> used = needs.of(body.get());
                used.removeAll(declared);
                return new Step(used, Optional.empty());
            } catch (InvalidFormulaException flaw) {
                return Step.blocked("is defined with " + flaw.getMessage() + ", which a translator has no method for");
            }
        });
    }

    /** Returns the formula that a use of the symbol expands to, with variables in place of its arguments. */
    private Optional<Tree> bodyOf(Tree.Symbol symbol) {
        if (isStandard(symbol) && EXTREMA.containsKey(symbol.label())) {
            Tree x = new Tree.Variable("x");
            return Optional.of(call(
                    "piece1.piecewise",
                    call("piece1.piece", x, call(EXTREMA.get(symbol.label()), x, x)),
                    call("piece1.otherwise", x)));
        }
        return meaningOf(symbol)
                .map(meaning -> isLambda(meaning) ? ((Tree.Compound) meaning.withoutAttributions()).last() : meaning);
    }

    private Optional<Tree> meaningOf(Tree.Symbol symbol) {
        return Optional.ofNullable(known.get(symbol))
                .map(KnownSymbol::definition)
                .filter(text -> !text.isEmpty())
                .map(TreeText::read);
    }

    /**
     * Whether the symbol takes any number of arguments, so that a definition with fixed parameters misses some calls.
     */
    private boolean isDefinedForOneArity(Tree.Symbol symbol) {
        return !(isStandard(symbol) && CONNECTIVES.contains(symbol.label()))
                && signatureOf(symbol)
                        .filter(signature -> signature.takesAnyNumber() && !signature.isUnconstrained())
                        .isPresent();
    }

    /**
     * Whether the symbol is an operator rather than a constant. The definition is asked first, because a constant with
     * no signature has the shape of an operator.
     */
    private boolean isOperator(Tree.Symbol symbol) {
        return meaningOf(symbol)
                .map(CoverageProof::isLambda)
                .or(() -> signatureOf(symbol)
                        .map(signature -> signature.shape() != Shape.CONSTANT && signature.shape() != Shape.KEY))
                .orElse(false);
    }

    private Optional<Signature> signatureOf(Tree.Symbol symbol) {
        return Optional.ofNullable(known.get(symbol)).map(found -> Signature.parse(found.signature()));
    }

    private static String remedy(Tree.Symbol missing) {
        return "; add \"" + nameOf(missing) + "\" to symbols"
                + RequiredSymbols.constructOf(missing)
                        .map(construct -> ", or " + construct + ".class to constructs")
                        .orElse("");
    }

    private static String nameOf(Tree.Symbol symbol) {
        return SbmlSymbol.ALL.stream()
                .filter(one -> one.id().equals(symbol))
                .map(SbmlSymbol::entry)
                .findFirst()
                .orElse(symbol.label());
    }

    private static boolean isStandard(Tree.Symbol symbol) {
        return symbol.base().equals(Tree.Symbol.STANDARD_BASE);
    }

    private static boolean isLambda(Tree meaning) {
        return meaning.hasHead("fns1.lambda");
    }

    private static Tree call(String operator, Tree... arguments) {
        return Tree.compound(Tree.Kind.APPLICATION, Tree.Symbol.standard(operator), List.of(arguments));
    }
}
