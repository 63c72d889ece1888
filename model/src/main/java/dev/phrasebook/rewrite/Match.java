package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * One match of a {@link Pattern}: the matched term, and the term that each hole matched.
 *
 * <pre>{@code
 * Match match = Pattern.of(power(a, n), a, n).match(power(sin(x), 2)).orElseThrow();
 * match.get(a);     // sin(x)
 * match.get("n");   // 2
 * }</pre>
 */
public final class Match {
    private final Expr<?> term;
    private final Expr<?> start;
    private final BitSet operands;
    private final Bindings bindings;
    private final Set<String> holes;

    Match(Expr<?> term, Expr<?> start, BitSet operands, Bindings bindings, Set<String> holes) {
        this.term = term;
        this.start = start;
        this.operands = operands;
        this.bindings = bindings;
        this.holes = holes;
    }

    /**
     * Returns the matched term. If only some operands of a longer sum or product matched, it is a new sum or product of
     * those operands.
     */
    public Expr<?> term() {
        return term;
    }

    /**
     * Returns the node of the searched formula where the match starts: the term, or the first matched operand if only
     * some operands matched. Unlike {@link #term}, it is never a sum or product made up for the match, so it can be
     * used to find the match's position.
     */
    public Expr<?> start() {
        return start;
    }

    /**
     * Returns the term that a hole matched, with its annotations and units.
     *
     * @param hole the hole's name. For a hole named {@code ?n}, as in a pattern made from text, {@code "n"} works too
     * @throws IllegalArgumentException if the pattern has no such hole
     */
    public Expr<?> get(String hole) {
        Bindings.Value value = bindings.get(holes.contains(hole) ? hole : "?" + hole);
        if (value == null) {
            throw new IllegalArgumentException("the pattern has no hole " + hole + "; it has " + holes);
        }
        return value.term();
    }

    /**
     * Returns the term that a hole matched, cast without a check to the sort of the hole's variable.
     *
     * @throws IllegalArgumentException if the pattern has no such hole
     */
    @SuppressWarnings("unchecked") // Nothing at run time depends on a sort.
    public <S extends Sort> Expr<S> get(Variable<S> hole) {
        return (Expr<S>) get(hole.name());
    }

    /** Returns the term that each hole matched, by name, in the order of {@link Pattern#holes}. */
    public Map<String, Expr<?>> holes() {
        Map<String, Expr<?>> values = new LinkedHashMap<>();
        holes.forEach(hole -> values.put(hole, get(hole)));
        return Collections.unmodifiableMap(values);
    }

    /**
     * Returns the indexes of the matched {@link Operands}. The set is empty unless the pattern is a sum, product,
     * conjunction or disjunction.
     */
    BitSet operands() {
        return operands;
    }

    Bindings bindings() {
        return bindings;
    }

    @Override
    public String toString() {
        return term + " with " + holes();
    }
}
