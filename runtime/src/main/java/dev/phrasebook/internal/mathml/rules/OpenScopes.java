package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The operators within whose operands or conditions the conversion is at present, outermost first. */
public final class OpenScopes {
    private final List<Arguments> open = new ArrayList<>(0);

    /** Makes an object in the scope of the bound variables among the arguments. */
    Expr<?> within(Arguments arguments, Supplier<Expr<?>> conversion) {
        open.add(arguments);
        try {
            return conversion.get();
        } finally {
            open.remove(open.size() - 1);
        }
    }

    /** The names of all the variables that are bound here. */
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
