package dev.phrasebook.internal.message;

import dev.phrasebook.Limit;
import dev.phrasebook.math.internal.replace.StepBudget;

/** The messages for input that exceeds a {@link Limit}. {@link Fault#in} adds how to raise the limit. */
public final class LimitFaults {
    private LimitFaults() {}

    public static Fault exceeded(Limit limit, int value) {
        return Fault.ofLimit(
                limit,
                switch (limit) {
                    case DEPTH -> "nesting goes past the depth limit of " + value;
                    case NODES -> "the formula, with references expanded, goes past the limit of " + value + " nodes";
                    case ENTITY_EXPANSION -> "entity expansion goes past the limit of " + value + " characters";
                    case TOKEN_LENGTH -> "a token goes past the length limit of " + value;
                    case STEPS -> "the terms of sums and products go past the limit of " + value + " steps";
                });
    }

    /** Returns the fault for a formula that has too many nodes once each call is replaced by its function's body. */
    public static Fault tooLargeWithCalls(int maxNodes) {
        return exceeded(Limit.NODES, maxNodes).withHint("each call counts as all of its function");
    }

    /** Returns the fault for a formula that has too many nodes once each symbol is replaced by its definition. */
    public static Fault tooLargeWithDefinitions(int maxNodes) {
        return exceeded(Limit.NODES, maxNodes)
                .withHint("each symbol that is written out counts as all of its definition");
    }

    /** Returns the fault for calls that nest too deeply when each is replaced by its function's body. */
    public static Fault tooDeepWithCalls(int maxDepth) {
        return exceeded(Limit.DEPTH, maxDepth).withHint("a function that is passed to itself never ends");
    }

    /** Returns the fault for a pattern search or a rewrite rule that has used up its steps. */
    public static Fault outOfSteps(StepBudget.Exhausted exhausted) {
        return Fault.ofLimit(Limit.STEPS, String.valueOf(exhausted.getMessage()));
    }
}
