package dev.phrasebook.math.internal.replace;

import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import dev.phrasebook.model.internal.NodeScan;
import java.util.Map;

/** Renames free variables wherever they occur: as operands, as functions, in derivatives and in annotations. */
public final class Renaming extends Replacer {
    private final Map<String, String> names;
    private long renamed;

    /** Prepares to rename each key of the map to its value, all at once. {@link #result} does the work. */
    public Renaming(Expr<?> formula, Map<String, String> names) {
        super(formula);
        this.names = names;
    }

    @Override
    protected boolean walks(Part part) {
        return NodeScan.mayFind(
                part.expr(), node -> node instanceof Variable<?> variable && names.containsKey(variable.name()));
    }

    @Override
    protected Expr<?> replace(Expr<?> term, Decomposition original, Part place) {
        if (!(term instanceof Variable<?> variable) || scope().isPrivate(variable.name())) {
            return term;
        }
        String name = names.getOrDefault(variable.name(), variable.name());
        if (name.equals(variable.name())) {
            return term;
        }
        // Count the t of dV/dt once. The tree has it twice: as the variable, and as the point of evaluation.
        renamed += place.kind() == Part.Kind.POINT ? 0 : 1;
        return Variables.any(name);
    }

    /** Returns the number of occurrences that {@link #result} renamed. */
    public long renamed() {
        return renamed;
    }
}
