package dev.phrasebook.rewrite;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A term that a {@link Pattern} matched, and what each hole stood for. */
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

    /** What was matched. If that is some operands of a longer sum or product, it is the sum or product of those. */
    public Expr<?> term() {
        return term;
    }

    /** The object of the formula at which the match starts: the term, or the first operand if only some were matched. */
    public Expr<?> start() {
        return start;
    }

    /**
     * What a hole stood for, with its annotations and units. The {@code ?} of a hole's name may be left out.
     *
     * @throws IllegalArgumentException if the pattern has no such hole
     */
    public Expr<?> get(String hole) {
        Bindings.Value value = bindings.get(holes.contains(hole) ? hole : "?" + hole);
        if (value == null) {
            throw new IllegalArgumentException("the pattern has no hole " + hole + "; it has " + holes);
        }
        return value.term();
    }

    /** As {@link #get(String)}, with the sort of the variable that is the hole. */
    @SuppressWarnings("unchecked") // Nothing at run time depends on a sort.
    public <S extends Sort> Expr<S> get(Variable<S> hole) {
        return (Expr<S>) get(hole.name());
    }

    /** What each hole stood for, in the order of {@link Pattern#holes}. */
    public Map<String, Expr<?>> holes() {
        Map<String, Expr<?>> values = new LinkedHashMap<>();
        holes.forEach(hole -> values.put(hole, get(hole)));
        return Collections.unmodifiableMap(values);
    }

    /** The indexes of the matched {@link Operands}. It is empty if the pattern is no sum, product, conjunction or disjunction. */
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
