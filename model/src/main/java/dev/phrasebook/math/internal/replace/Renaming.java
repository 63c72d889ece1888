package dev.phrasebook.math.internal.replace;

import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.Map;

/** Renames free variables wherever they stand: in terms, as functions, in derivatives and in annotations. */
public final class Renaming extends Replacer {
    private final Map<String, String> names;

    public Renaming(Expr<?> formula, Map<String, String> names) {
        super(formula);
        this.names = names;
    }

    @Override
    protected boolean walks(Part part) {
        return true;
    }

    @Override
    protected Expr<?> replace(Expr<?> term, Decomposition original, Part place) {
        if (!(term instanceof Variable<?> variable) || scope().isPrivate(variable.name())) {
            return term;
        }
        String name = names.getOrDefault(variable.name(), variable.name());
        return name.equals(variable.name()) ? term : Variables.any(name);
    }
}
