package dev.phrasebook.math.internal.derivative;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.math.internal.replace.LambdaCall;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.math.internal.replace.SymbolUse;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.internal.DeepStack;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Inlines the calls of lambdas and of defined symbols in one formula, one at a time, as differentiation reaches them.
 * It enforces the limits on size and depth.
 */
final class CallInliner {
    private final SymbolDefinitions definitions;
    private final long mostNodes;
    private final long mostLevels;
    /** The total size of the functions that have been inlined. */
    private long nodes;
    /** The current depth of recursion. */
    private int level;

    /**
     * Creates an inliner for one formula.
     *
     * @param mostLevels the limit on the formula's own depth plus what inlined calls add to it
     */
    CallInliner(SymbolDefinitions definitions, long mostNodes, long mostLevels) {
        this.definitions = definitions;
        this.mostNodes = mostNodes;
        this.mostLevels = mostLevels;
    }

    /** Inlines the lambda or the definition that the term calls. Returns null if it calls neither. */
    @Nullable
    Expr<?> writtenOut(Expr<?> term) {
        SymbolUse use = SymbolUse.of(term);
        if (use != null) {
            return definitions
                    .of(use)
                    .map(meaning ->
                            countedAndShortened(meaning, use.arguments().orElse(List.of()), use.writtenAs(meaning)))
                    .orElse(null);
        }
        if (!(Attribution.strip(term) instanceof Application<?> call)) {
            return null;
        }
        if (Attribution.strip(call.head()) instanceof Lambda function) {
            LambdaCall.requireArity("a lambda takes", function, call.arguments());
            return countedAndShortened(function, call.arguments(), LambdaCall.writtenOut(function, call.arguments()));
        }
        // In f(a)(x), the call f(a) may give a lambda.
        Expr<?> function = oneLevelDown(() -> writtenOut(call.head()));
        return function == null ? null : Exprs.apply(function, call.arguments());
    }

    /** Runs work that recurses into a term, on a thread whose stack is large enough for it. */
    Expr<?> withStackFor(Expr<?> term, Supplier<Expr<?>> work) {
        int levels = level + term.depth();
        // DeepStack starts a thread whenever the stack is too small. Round up to a power of two to start fewer.
        return DeepStack.call(levels <= DeepStack.SHALLOW ? levels : 2 * Integer.highestOneBit(levels), work);
    }

    /** Runs one level of recursion, or throws {@link Differentiation.TooDeep} if that exceeds the limit. */
    <T extends @Nullable Object> T oneLevelDown(Supplier<T> work) {
        if (level++ > mostLevels) {
            throw new Differentiation.TooDeep();
        }
        T result = work.get();
        level--;
        return result;
    }

    /** Counts an inlined call against the limit on nodes, and applies {@link NeutralNumbers} to its body. */
    private Expr<?> countedAndShortened(Expr<?> function, List<Expr<?>> arguments, Expr<?> body) {
        nodes += function.size();
        if (nodes > mostNodes || body.size() > mostNodes) {
            throw new Differentiation.TooLarge(mostNodes);
        }
        return NeutralNumbers.removeFrom(body, arguments);
    }
}
