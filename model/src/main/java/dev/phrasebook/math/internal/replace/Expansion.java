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
 * Replaces chosen symbols by their definitions, until none is left: {@code sec(x)} becomes {@code 1 / cos(x)}. Each
 * definition is itself expanded only once, after the definitions that it uses.
 *
 * <p>If each definition uses the next one twice, the size doubles at each level. So the nodes are counted and checked
 * against the limit before any definition is expanded.
 */
public final class Expansion {
    /** Thrown if the result would have more nodes than the limit. */
    @SuppressWarnings("serial")
    public static final class TooLarge extends IllegalArgumentException {
        private TooLarge(long limit) {
            super("the formula, with its definitions written out, goes past the limit of " + limit + " nodes");
        }
    }

    /** A symbol with the definition for one use of it. For xor and the like, that depends on the number of operands. */
    private record Defined(Symbol<?> symbol, Expr<?> meaning) {
        String name() {
            return symbol.dictionary() + "." + symbol.name();
        }
    }

    private final SymbolDefinitions definitions;
    private final Predicate<? super Symbol<?>> chosen;
    private final long mostNodes;
    /** The definitions that have been expanded so far. */
    private final Map<Defined, Expr<?>> writtenOut = new HashMap<>();

    /** The size of each definition, plus the full size of another definition for each use of that one. */
    private final Map<Defined, Double> nodes = new HashMap<>();

    private long usesWrittenOut;

    /**
     * Creates an expansion, which can be used for several formulas.
     *
     * @param chosen selects the symbols to replace. It is asked only about symbols that have a definition
     */
    public Expansion(SymbolDefinitions definitions, Predicate<? super Symbol<?>> chosen, long mostNodes) {
        this.definitions = definitions;
        this.chosen = chosen;
        this.mostNodes = mostNodes;
    }

    /**
     * Returns the formula with the chosen symbols replaced by their definitions.
     *
     * @throws IllegalArgumentException if definitions form a cycle, or a symbol has the wrong number of arguments
     * @throws TooLarge if the result would have more nodes than the limit
     */
    public Expr<?> of(Expr<?> formula) {
        return new Walk((defined, use) -> {
                    usesWrittenOut++;
                    return use.writtenAs(meaningOf(defined));
                })
                .walk(formula);
    }

    /**
     * Returns how many uses of symbols have been replaced in all formulas so far, not counting those within
     * definitions.
     */
    public long usesWrittenOut() {
        return usesWrittenOut;
    }

    /** Returns a definition in expanded form, after expanding those that it depends on. */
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

    /** Lists each use of a chosen symbol in a definition, by a walk that replaces nothing. */
    private List<Defined> usedBy(Defined user) {
        List<Defined> used = new ArrayList<>();
        new Walk((defined, use) -> {
                    used.add(defined);
                    return null;
                })
                .walk(user.meaning());
        return used;
    }

    /** Records the expanded size of a definition, and throws {@link TooLarge} if that exceeds the limit. */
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

    /** Returns the replacement for one use of a chosen symbol, or null to leave it unchanged. */
    private interface Replacement {
        @Nullable
        Expr<?> of(Defined defined, SymbolUse use);
    }

    /** Replaces each use of a chosen symbol in one formula, bottom-up. */
    private final class Walk extends TermWalker<Expr<?>> {
        private final Replacement replacement;

        Walk(Replacement replacement) {
            this.replacement = replacement;
        }

        /** Skips an operator that is just a symbol, since that is replaced together with its arguments. */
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

        /**
         * Returns the expansion of a term, or null if it has none. Chains and lifted operators are special cases: their
         * operator is neither a part nor the head of the term, so the walk would miss it.
         */
        private @Nullable Expr<?> replaced(Construct kind, Expr<?> term) {
            // Only a literal number can have units, so the fraction in 1/2 mole must not become a division.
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
