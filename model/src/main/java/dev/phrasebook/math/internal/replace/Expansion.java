package dev.phrasebook.math.internal.replace;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.LiftedOperator;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.TermWalker;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.DependencyOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes out symbols by their definitions. Each definition is itself written out once, after those that it uses.
 *
 * <p>Definitions that use each other twice double in size at each level. So their nodes are counted before any is written out.
 */
public final class Expansion {
    /** The result would have more nodes than the limit. */
    @SuppressWarnings("serial")
    public static final class TooLarge extends IllegalArgumentException {
        private TooLarge(long limit) {
            super("the formula, with its definitions written out, goes past the limit of " + limit + " nodes");
        }
    }

    /** A symbol, and what it means where it was met. */
    private record Defined(Symbol<?> symbol, Expr<?> meaning) {
        String name() {
            return symbol.dictionary() + "." + symbol.name();
        }
    }

    private final SymbolDefinitions definitions;
    private final Predicate<? super Symbol<?>> chosen;
    private final long mostNodes;
    private final Map<Defined, Expr<?>> writtenOut = new HashMap<>();

    /** The nodes of each definition, with every use of another counted as all of that other. */
    private final Map<Defined, Double> nodes = new HashMap<>();

    private long usesWrittenOut;

    /** The predicate is asked only about symbols that have a definition. */
    public Expansion(SymbolDefinitions definitions, Predicate<? super Symbol<?>> chosen, long mostNodes) {
        this.definitions = definitions;
        this.chosen = chosen;
        this.mostNodes = mostNodes;
    }

    /**
     * The formula with the chosen symbols written out.
     *
     * @throws IllegalArgumentException for a circle or a wrong number of arguments, or as {@link TooLarge}
     */
    public Expr<?> of(Expr<?> formula) {
        return new Walk((defined, use) -> {
                    usesWrittenOut++;
                    return use.writtenAs(meaningOf(defined));
                })
                .walk(formula);
    }

    /** How many uses of symbols the formulas had that were given so far. Those within definitions do not count. */
    public long usesWrittenOut() {
        return usesWrittenOut;
    }

    private Expr<?> meaningOf(Defined root) {
        if (!writtenOut.containsKey(root)) {
            Map<Defined, List<Defined>> uses = new HashMap<>();
            List<Defined> order = DependencyOrder.of(
                    root,
                    user -> uses.computeIfAbsent(user, this::usedBy).stream()
                            .filter(used -> !writtenOut.containsKey(used))
                            .toList(),
                    Defined::name);
            order.forEach(user -> count(user, requireNonNull(uses.get(user))));
            order.forEach(user ->
                    writtenOut.put(user, new Walk((used, use) -> use.writtenAs(meaningOf(used))).walk(user.meaning())));
        }
        return requireNonNull(writtenOut.get(root));
    }

    /** Finds the uses by a dry run, which notes each and leaves it as it is. */
    private List<Defined> usedBy(Defined user) {
        List<Defined> used = new ArrayList<>();
        new Walk((defined, use) -> {
                    used.add(defined);
                    return null;
                })
                .walk(user.meaning());
        return used;
    }

    private void count(Defined user, List<Defined> used) {
        double total = user.meaning().size()
                + used.stream()
                        .mapToDouble(one -> requireNonNull(nodes.get(one)))
                        .sum();
        if (total > mostNodes) {
            throw new TooLarge(mostNodes);
        }
        nodes.put(user, total);
    }

    /** Gives what stands for one use of a chosen symbol, or null to leave it. */
    private interface Replacement {
        @Nullable
        Expr<?> of(Defined defined, SymbolUse use);
    }

    /** Replaces each use of a chosen symbol in one formula, parts first. */
    private final class Walk extends TermWalker<Expr<?>> {
        private final Replacement replacement;

        Walk(Replacement replacement) {
            this.replacement = replacement;
        }

        /** An operator that is only a symbol is replaced together with its arguments. */
        @Override
        protected boolean walks(Part part) {
            return part.isTerm()
                    && !(part.kind() == Part.Kind.OPERATOR && Attribution.strip(part.expr()) instanceof Symbol<?>);
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        protected Expr<?> leave(Decomposition original, Part place, List<@Nullable Expr<?>> results) {
            Expr<?> term = original.rebuildWalked(results);
            Expr<?> replaced = replaced(original.construct(), term);
            Expr<?> result = replaced == null ? term : Matching.withAttributionsOf(term, replaced);
            if (result != original.term() && result.size() > mostNodes) {
                throw new TooLarge(mostNodes);
            }
            return result;
        }

        /** Chains and lifted operators hold a symbol that is no term, and is not at their head either. */
        private @Nullable Expr<?> replaced(Construct kind, Expr<?> term) {
            // Only a number can have units, so the fraction 1/2 mole must not become a division.
            if (kind instanceof Quantity number && number.units().isPresent()) {
                return null;
            }
            if (kind instanceof Chain && Construct.of(term) instanceof Chain chain) {
                List<@Nullable Expr<?>> links = chain.links().stream()
                        .<@Nullable Expr<?>>map(this::replaced)
                        .toList();
                return links.isEmpty() || links.get(0) == null
                        ? null
                        : Logic1.and(links.stream()
                                .map(link -> requireNonNull(link).asTruth())
                                .toList());
            }
            if (kind instanceof LiftedOperator && Construct.of(term) instanceof LiftedOperator lifted) {
                Expr<?> operator = replaced(lifted.operator());
                return operator == null
                        ? null
                        : new LiftedOperator(lifted.kind(), operator.asFunction(), lifted.operand(), lifted.domain())
                                .toExpr();
            }
            return replaced(term);
        }

        private @Nullable Expr<?> replaced(Expr<?> term) {
            SymbolUse use = SymbolUse.of(term);
            if (use == null || !definitions.has(use.symbol()) || !chosen.test(use.symbol())) {
                return null;
            }
            return definitions
                    .of(use)
                    .map(meaning -> replacement.of(new Defined(use.symbol(), meaning), use))
                    .orElse(null);
        }
    }
}
