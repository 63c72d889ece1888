package dev.phrasebook.internal.core;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.internal.replace.Expansion;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;

/** The value of each {@link Limit}, the checks against them, and how a refusal names its remedy. */
public record Limits(int depth, int nodes, int entityExpansion, int tokenLength, int steps, Remedies remedies) {
    public static final Limits STANDARD = new Limits(
            Limit.DEPTH.standard(),
            Limit.NODES.standard(),
            Limit.ENTITY_EXPANSION.standard(),
            Limit.TOKEN_LENGTH.standard(),
            Limit.STEPS.standard(),
            Remedies.METHODS);

    /** For copying what has been within the limits once. */
    public static final Limits NONE = new Limits(
            Integer.MAX_VALUE,
            Integer.MAX_VALUE,
            Integer.MAX_VALUE,
            Integer.MAX_VALUE,
            Integer.MAX_VALUE,
            Remedies.METHODS);

    /** Markup takes more elements than its object has nodes, but never more than this many for one. */
    private static final int ELEMENTS_PER_NODE = 4;

    /** Room for the document around a formula, and for foreign content in it. */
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
                limit == Limit.STEPS ? value : steps,
                remedies);
    }

    public Limits with(Remedies wording) {
        return new Limits(depth, nodes, entityExpansion, tokenLength, steps, wording);
    }

    /** Markup that is nested deeper than this is refused before it is converted. */
    public int markupDepth() {
        return inMarkup(depth);
    }

    /** Markup with more elements than this is refused before it is converted. */
    public int markupSize() {
        return inMarkup(nodes);
    }

    public Expr<?> check(Expr<?> expr) {
        if (expr.depth() > depth) {
            throw exceeded(Limit.DEPTH);
        }
        if (expr.size() > nodes) {
            throw exceeded(Limit.NODES);
        }
        return expr;
    }

    /** Writes out symbols by their definitions, and makes each refusal a {@link Fault}. */
    public Expr<?> expand(Expansion expansion, Expr<?> formula) {
        try {
            return check(expansion.of(formula));
        } catch (Expansion.TooLarge e) {
            throw exceeded(Limit.NODES).withHint("each symbol that is written out counts as all of its definition");
        } catch (IllegalArgumentException e) {
            throw new Fault(String.valueOf(e.getMessage()));
        }
    }

    public void checkToken(long length) {
        if (length > tokenLength) {
            throw exceeded(Limit.TOKEN_LENGTH);
        }
    }

    /** The refusal of a formula that has too many nodes once its calls are written out. */
    public Fault nodesExceededByCalls() {
        return exceeded(Limit.NODES).withHint("each call counts as all of its function");
    }

    /** The refusal of a formula whose calls nest too deeply. */
    public Fault depthExceededByCalls() {
        return exceeded(Limit.DEPTH).withHint("a function that is passed to itself never ends");
    }

    /** The refusal of a search or a rule that has used up its steps. */
    public Fault exceededBy(StepBudget.Exhausted exhausted) {
        return new Fault(exhausted.getMessage() + "; raise it with " + remedies.raise(Limit.STEPS), Limit.STEPS, null);
    }

    public Fault exceeded(Limit limit) {
        String what = switch (limit) {
            case DEPTH -> "nesting goes past the depth limit of " + depth;
            case NODES -> "the formula, with references expanded, goes past the limit of " + nodes + " nodes";
            case ENTITY_EXPANSION -> "entity expansion goes past the limit of " + entityExpansion + " characters";
            case TOKEN_LENGTH -> "a token goes past the length limit of " + tokenLength;
            case STEPS -> "the terms of sums and products go past the limit of " + steps + " steps";
        };
        return new Fault(what + "; raise it with " + remedies.raise(limit), limit, null);
    }

    /** A refusal that no value of the limit would avoid, so it does not say to raise it. */
    public static Fault beyondAny(Limit limit, String reason) {
        return new Fault(reason, limit, null);
    }

    private static int inMarkup(int limit) {
        return (int) Math.min(Integer.MAX_VALUE, (long) limit * ELEMENTS_PER_NODE + SPARE_ELEMENTS);
    }
}
