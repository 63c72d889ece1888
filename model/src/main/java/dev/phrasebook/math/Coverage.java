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
 * What a vocabulary can say, with no translating done.
 *
 * @param writtenOut the URIs of the symbols that it takes by their definitions
 */
record Coverage(Predicate<Expr<?>> declaresSymbolOf, Predicate<Construct> declares, Set<String> writtenOut) {
    /** The object with its own symbol written out, if that is covered and is not used as a value or with the wrong arguments. */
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
    /** The construct in more everyday symbols, where that is its default. */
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

    /** Notes the object's own symbol if it is outside. */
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

    /** What a translator that takes the construct whole must still translate. */
    private static List<Expr<?>> termsOfDeclared(Construct construct) {
        if (construct instanceof Chain chain) {
            // It needs the relation too.
            return List.copyOf(chain.links());
        }
        if (construct instanceof Quantification claim) {
            // It gets the two sides of the body, and does not need what joins them.
            return Stream.<Expr<?>>concat(claim.condition().stream(), Stream.of(claim.claim()))
                    .toList();
        }
        return Decomposition.of(construct.toExpr()).parts().stream()
                .filter(Part::isTerm)
                .<Expr<?>>map(Part::expr)
                .toList();
    }
}
