package dev.phrasebook.rewrite;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.math.FunctionCall;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.replace.LambdaCall;
import dev.phrasebook.math.internal.replace.Substitution;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Implements {@link Rewrites#inline}: a substitution that also replaces a call of a lambda by the lambda's body. */
final class Inlining extends Substitution {
    /** Caches the result of each call, so that a function that calls another twice does not double in size. */
    private final Map<Expr<?>, Expr<?>> calls = new HashMap<>();

    private Inlining(Expr<?> formula, Values values) {
        super(formula, values);
    }

    static Expr<?> of(Expr<?> formula, Values values) {
        return new Inlining(formula, values).result();
    }

    @Override
    protected Expr<?> replace(Expr<?> term, Decomposition original, Part place) {
        if (original.construct() instanceof FunctionCall written
                && Attribution.strip(term) instanceof Application<?> call
                && Matching.THROUGH_ATTRIBUTIONS.open(call.head()) instanceof Lambda function) {
            return calls.computeIfAbsent(
                    call, absent -> bodyOf(written.function().name(), function, call.arguments()));
        }
        return super.replace(term, original, place);
    }

    private static Expr<?> bodyOf(String name, Lambda function, List<Expr<?>> arguments) {
        LambdaCall.requireArity("the function " + name + " takes", function, arguments);
        // A lambda that is passed as an argument stays a lambda: inlining its calls too might never end.
        return LambdaCall.writtenOut(function, arguments);
    }
}
