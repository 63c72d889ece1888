package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Tracks which bound variables are in scope during conversion, as a stack of the enclosing operators' arguments. */
public final class OpenScopes {
    private final List<Arguments> open = new ArrayList<>(0);

    /** Runs a conversion with the bound variables of these arguments in scope. */
    Expr<?> within(Arguments arguments, Supplier<Expr<?>> conversion) {
        open.add(arguments);
        try {
            return conversion.get();
        } finally {
            open.remove(open.size() - 1);
        }
    }

    /** Returns the names of all bound variables in scope. */
    public Set<String> names() {
        return open.stream()
                .flatMap(arguments -> arguments.bvars().stream())
                .map(bvar -> bvar.variable().name())
                .collect(Collectors.toSet());
    }

    boolean binds(String name) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).bvars().stream()
                    .anyMatch(bvar -> bvar.variable().name().equals(name))) {
                return true;
            }
        }
        return false;
    }
}
