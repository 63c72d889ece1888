package dev.phrasebook.internal.core;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.LimitFaults;
import dev.phrasebook.model.Expr;

/** The value of each {@link Limit}, and the checks against them. */
public record Limits(int depth, int nodes, int entityExpansion, int tokenLength, int steps) {
    public static final Limits STANDARD = new Limits(
            Limit.DEPTH.standard(),
            Limit.NODES.standard(),
            Limit.ENTITY_EXPANSION.standard(),
            Limit.TOKEN_LENGTH.standard(),
            Limit.STEPS.standard());

    /** No limit at all, for copying content that was already checked when it was read. */
    public static final Limits NONE =
            new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** The most XML elements that markup needs for one node of an object. */
    private static final int ELEMENTS_PER_NODE = 4;

    /** Extra elements allowed for the document around a formula, and for foreign content in it. */
    private static final int SPARE_ELEMENTS = 1_000;

    public Limits with(Limit limit, int value) {
        if (value < 1) {
            throw new IllegalArgumentException("the limit " + limit + " must be at least 1, not " + value);
        }
        return new Limits(
                limit == Limit.DEPTH ? value : depth,
                limit == Limit.NODES ? value : nodes,
                limit == Limit.ENTITY_EXPANSION ? value : entityExpansion,
                limit == Limit.TOKEN_LENGTH ? value : tokenLength,
                limit == Limit.STEPS ? value : steps);
    }

    /** Markup that is nested deeper than this is refused before it is converted. */
    public int markupDepth() {
        return inMarkup(depth);
    }

    /** Markup with more elements than this is refused before it is converted. */
    public int markupSize() {
        return inMarkup(nodes);
    }

    /** Returns the formula, or throws a {@link Fault} if it is too deep or has too many nodes. */
    public Expr<?> check(Expr<?> expr) {
        if (expr.depth() > depth) {
            throw exceeded(Limit.DEPTH);
        }
        if (expr.size() > nodes) {
            throw exceeded(Limit.NODES);
        }
        return expr;
    }

    /** Throws a {@link Fault} if a number, name or string of this length is too long. */
    public void checkToken(long length) {
        if (length > tokenLength) {
            throw exceeded(Limit.TOKEN_LENGTH);
        }
    }

    /** The fault to throw when the caller finds that a limit is exceeded. */
    public Fault exceeded(Limit limit) {
        return LimitFaults.exceeded(limit, valueOf(limit));
    }

    private int valueOf(Limit limit) {
        return switch (limit) {
            case DEPTH -> depth;
            case NODES -> nodes;
            case ENTITY_EXPANSION -> entityExpansion;
            case TOKEN_LENGTH -> tokenLength;
            case STEPS -> steps;
        };
    }

    private static int inMarkup(int limit) {
        return (int) Math.min(Integer.MAX_VALUE, (long) limit * ELEMENTS_PER_NODE + SPARE_ELEMENTS);
    }
}
