package dev.phrasebook.rewrite;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.math.FunctionCall;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.replace.Call;
import dev.phrasebook.math.internal.replace.Substitution;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A substitution that also writes out each call of a name whose value is a lambda. */
final class Inlining extends Substitution {
    /** Equal calls share one result, so a function that calls another twice does not double in size. */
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
        Call.requireArity("the function " + name + " takes", function, arguments);
        // A lambda that is passed as an argument stays a lambda: writing out its calls too might never end.
        return Call.writtenOut(function, arguments);
    }
}
