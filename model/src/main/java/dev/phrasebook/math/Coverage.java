package dev.phrasebook.math;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.math.internal.replace.SymbolUse;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides how a {@link Translator} handles what its vocabulary does not declare: by a simpler form, by a definition, or
 * not at all. It translates nothing itself, so it can also predict which symbols a translation would fail on.
 *
 * @param declaresSymbolOf whether the vocabulary has a method for a node's symbol
 * @param declares whether the vocabulary declares a construct
 * @param writtenOut the URIs of the symbols that are to be replaced by their definitions
 */
record Coverage(Predicate<Expr<?>> declaresSymbolOf, Predicate<Construct> declares, Set<String> writtenOut) {
    /**
     * Replaces the node's symbol by its definition: {@code sec(x)} becomes {@code 1 / cos(x)}. The result is empty if
     * the symbol is not in {@link #writtenOut}, is an operator used as a value, or has the wrong number of arguments.
     */
    Optional<Expr<?>> byDefinition(Expr<?> node) {
        SymbolUse use = writtenOut.isEmpty() ? null : SymbolUse.of(node);
        if (use == null
                || !writtenOut.contains(use.symbol().base() + "/" + use.symbol().dictionary() + "#"
                        + use.symbol().name())) {
            return Optional.empty();
        }
        return SymbolDefinitions.GENERATED
                .of(use)
                .filter(meaning -> use.fits(meaning)
                        && use.arguments().isPresent() == (Attribution.strip(meaning) instanceof Lambda))
                .map(use::writtenAs);
    }
    /**
     * Rewrites a construct in more common symbols, if that is how it is translated by default: a chain becomes a
     * conjunction, for example. A chain stays as it is if the vocabulary has its symbol but lacks {@code and}.
     */
    Optional<Expr<?>> simplerFormOf(Construct construct) {
        if (construct instanceof Chain chain) {
            boolean onlyAsItStands = declaresSymbolOf.test(chain.toExpr()) && !declaresSymbolOf.test(Logic1.and());
            return onlyAsItStands ? Optional.empty() : Optional.of(chain.unfolded());
        }
        if (construct instanceof RestrictedQuantification restricted) {
            return restricted.withMembership().map(Quantification::toExpr);
        }
        return construct instanceof ConditionalBinding conditional
                ? Optional.of(conditional.unfolded())
                : Optional.empty();
    }

    /** Implements {@link Translator#symbolsOutside}, without recursion, and visiting a shared term once. */
    Set<Symbol<?>> symbolsOutside(Expr<?> root) {
        Set<Symbol<?>> outside = new LinkedHashSet<>();
        Set<Expr<?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Expr<?>> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Expr<?> next = pending.pop();
            List<Expr<?>> parts = seen.add(next) ? partsToTranslate(Recognition.bare(next), outside) : List.of();
            for (int i = parts.size() - 1; i >= 0; i--) {
                pending.push(parts.get(i));
            }
        }
        return Collections.unmodifiableSet(outside);
    }

    /**
     * Returns what a translation of the node would translate next. Adds the node's symbol to the set if it has no
     * method.
     */
    private List<Expr<?>> partsToTranslate(Expr<?> bare, Set<Symbol<?>> outside) {
        Construct construct = Construct.of(bare);
        if (construct instanceof Quantity) {
            return List.of();
        }
        if (declares.test(construct)) {
            return termsOfDeclared(construct);
        }
        Optional<Expr<?>> simpler = simplerFormOf(construct);
        if (simpler.isPresent()) {
            return List.of(simpler.get());
        }
        Expr<?> node = construct.toExpr();
        Optional<Expr<?>> definition = byDefinition(node);
        if (definition.isPresent()) {
            return List.of(definition.get());
        }
        List<Expr<?>> children = node.children();
        boolean isCall = node instanceof Application<?> call && !(call.head() instanceof Symbol<?>);
        if (!isCall && !declaresSymbolOf.test(node) && LeadingSymbol.innermost(node) instanceof Symbol<?> symbol) {
            outside.add(symbol);
        }
        return children.isEmpty() || !(children.get(0) instanceof Symbol<?>)
                ? children
                : children.subList(1, children.size());
    }

    /** Returns the terms that a translator must still translate when it has a method for the whole construct. */
    private static List<Expr<?>> termsOfDeclared(Construct construct) {
        if (construct instanceof Chain chain) {
            // The links include the relation, which must be translated too.
            return List.copyOf(chain.links());
        }
        if (construct instanceof Quantification claim) {
            // The method gets the condition and the claim, and so does not need the connective between them.
            return Stream.<Expr<?>>concat(claim.condition().stream(), Stream.of(claim.claim()))
                    .toList();
        }
        return Decomposition.of(construct.toExpr()).parts().stream()
                .filter(Part::isTerm)
                .<Expr<?>>map(Part::expr)
                .toList();
    }
}
