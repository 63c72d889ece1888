package dev.phrasebook.rewrite;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.math.internal.replace.Renaming;
import dev.phrasebook.model.Expr;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A replacement that the user's function computes. A free variable of the result is protected from capture unless it is
 * also free in the matched term, in which case it is taken to be that same variable.
 */
record ComputedReplacement(Function<? super Match, ? extends Expr<?>> code) implements Replacement {
    @Override
    public Optional<Expr<?>> of(Match match, UnaryOperator<String> incomingName) {
        Expr<?> result = requireNonNull(code.apply(match), "the replacement is null; return match.term() to keep it");
        Map<String, String> names = new HashMap<>();
        result.freeVariables().forEach(name -> names.put(name, incomingName.apply(name)));
        names.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        if (!names.isEmpty()) {
            names.keySet().removeAll(match.term().freeVariables());
        }
        return Optional.of(names.isEmpty() ? result : new Renaming(result, names).result());
    }

    @Override
    public String toString() {
        return "(computed)";
    }
}
