package dev.phrasebook.internal.io;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.internal.DeepStack;
import java.util.function.Function;

/**
 * Guards a recursive-descent parser against stack overflow, and enforces the limits on depth and nodes. The parser
 * calls {@link #enter} and {@link #leave} around each operand.
 */
public final class RecursionGuard {
    /** The formula is nested deeper than the stack was sized for. */
    private static final class TooDeep extends RuntimeException {
        TooDeep() {
            super(null, null, false, false);
        }
    }

    private final Limits limits;
    private final int deepest;
    private int depth;
    private long operands;

    private RecursionGuard(Limits limits, int deepest) {
        this.limits = limits;
        this.deepest = deepest;
    }

    /**
     * Parses one formula. Its depth is not known in advance, so the first attempt runs on the current stack. If the
     * formula proves too deep for that, the scanner is reset and it is parsed again on a larger stack.
     */
    public static Expr<?> run(Scanner in, Function<RecursionGuard, Expr<?>> parser) {
        Limits limits = in.limits();
        Scanner.Mark start = in.mark();
        try {
            return parser.apply(new RecursionGuard(limits, DeepStack.SHALLOW));
        } catch (TooDeep shallowAttempt) {
            in.reset(start);
        }
        int deepest = limits.markupDepth();
        try {
            return DeepStack.call(deepest, () -> parser.apply(new RecursionGuard(limits, deepest)));
        } catch (TooDeep e) {
            throw limits.exceeded(Limit.DEPTH);
        }
    }

    /** Counts one operand and one level of nesting, and throws if there are too many of either. */
    public void enter() {
        if (++depth > deepest) {
            throw new TooDeep();
        }
        if (++operands > limits.nodes()) {
            throw limits.exceeded(Limit.NODES);
        }
    }

    public void leave() {
        depth--;
    }
}
