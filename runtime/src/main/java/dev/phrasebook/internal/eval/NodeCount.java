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
 * Counts the nodes of a formula, with each call written out, against the limit. Definitions that call each other twice double at
 * each level, so a formula that grows much is counted once with no step kept, before its steps can fill the memory.
 */
final class NodeCount {
    /** The formula has grown so much that its nodes must be counted before any more steps are kept. */
    static final class MustBeCounted extends RuntimeException {
        MustBeCounted() {
            super(null, null, false, false);
        }
    }

    /** How many nodes calls may add before the formula must be counted first. */
    private static final int MOST_ADDED_ON_TRUST = 50_000;

    private final Limits limits;
    private final long mostOnTrust;

    /** In a dry run, the nodes of each definition that has been called with numbers alone. Otherwise null. */
    private final @Nullable Map<Expr<?>, Long> nodesOfCall;

    private long nodes;

    private NodeCount(Limits limits, long mostOnTrust, @Nullable Map<Expr<?>, Long> nodesOfCall) {
        this.limits = limits;
        this.mostOnTrust = mostOnTrust;
        this.nodesOfCall = nodesOfCall;
    }

    /** For a first attempt, which ends in {@link MustBeCounted} if the formula grows much. */
    static NodeCount onTrust(Expr<?> formula, Limits limits) {
        return new NodeCount(limits, formula.size() + MOST_ADDED_ON_TRUST, null);
    }

    static NodeCount dryRun(Limits limits) {
        return new NodeCount(limits, Long.MAX_VALUE, new HashMap<>());
    }

    static NodeCount afterDryRun(Limits limits) {
        return new NodeCount(limits, Long.MAX_VALUE, null);
    }

    void add(long more) {
        nodes += more;
        if (nodes > limits.nodes()) {
            throw LimitFaults.tooLargeWithCalls(limits.nodes());
        }
        if (nodes > mostOnTrust) {
            throw new MustBeCounted();
        }
    }

    /** Writes a call. A dry run writes each definition only once, since numbers as arguments do not change its size. */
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
