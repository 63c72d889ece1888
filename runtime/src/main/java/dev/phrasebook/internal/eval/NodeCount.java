package dev.phrasebook.internal.eval;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.LimitFaults;
import dev.phrasebook.model.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Enforces the limit on nodes for a formula whose calls are inlined. Inlining can grow exponentially: if each function
 * calls the previous one twice, the size doubles at each level. So once a formula has grown much, the translation is
 * abandoned before its steps fill the memory. A dry run then counts the nodes, and the formula is translated again only
 * if it is within the limit.
 */
final class NodeCount {
    /** Aborts the first attempt at a translation, because the formula has grown enough to need a dry run. */
    static final class DryRunNeeded extends RuntimeException {
        DryRunNeeded() {
            super(null, null, false, false);
        }
    }

    /** How many nodes inlining may add before a dry run is required. */
    private static final int MOST_ADDED_BEFORE_DRY_RUN = 50_000;

    private final Limits limits;
    private final long dryRunThreshold;

    /** In a dry run, the inlined size of each definition that has been called with only numbers. Otherwise null. */
    private final @Nullable Map<Expr<?>, Long> nodesOfCall;

    private long nodes;

    private NodeCount(Limits limits, long dryRunThreshold, @Nullable Map<Expr<?>, Long> nodesOfCall) {
        this.limits = limits;
        this.dryRunThreshold = dryRunThreshold;
        this.nodesOfCall = nodesOfCall;
    }

    /** Returns a counter for the first attempt, which throws {@link DryRunNeeded} if the formula grows much. */
    static NodeCount firstAttempt(Expr<?> formula, Limits limits) {
        return new NodeCount(limits, formula.size() + MOST_ADDED_BEFORE_DRY_RUN, null);
    }

    static NodeCount dryRun(Limits limits) {
        return new NodeCount(limits, Long.MAX_VALUE, new HashMap<>());
    }

    static NodeCount afterDryRun(Limits limits) {
        return new NodeCount(limits, Long.MAX_VALUE, null);
    }

    /** Counts more nodes, and throws a fault if the total exceeds the limit. */
    void add(long more) {
        nodes += more;
        if (nodes > limits.nodes()) {
            throw LimitFaults.tooLargeWithCalls(limits.nodes());
        }
        if (nodes > dryRunThreshold) {
            throw new DryRunNeeded();
        }
    }

    /**
     * Inlines a call by running {@code writing}. A dry run does that only once for each definition and then reuses its
     * size, which is the same for any numeric arguments. A function as an argument can change the size.
     */
    Operand ofCall(Expr<?> defined, List<? extends Argument> arguments, Supplier<Operand> writing) {
        if (nodesOfCall == null || !arguments.stream().allMatch(Operand.class::isInstance)) {
            return writing.get();
        }
        Long known = nodesOfCall.get(defined);
        if (known != null) {
            add(known);
            return Operand.NAN;
        }
        long before = nodes;
        Operand value = writing.get();
        nodesOfCall.put(defined, nodes - before);
        return value;
    }
}
