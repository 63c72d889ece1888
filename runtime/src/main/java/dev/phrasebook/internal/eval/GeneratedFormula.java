package dev.phrasebook.internal.eval;

import dev.phrasebook.eval.CompiledFormula;
import java.util.List;

/** What every compiled formula has. A hidden class adds {@code apply}. */
abstract class GeneratedFormula implements CompiledFormula {
    private final List<String> parameters;

    GeneratedFormula(List<String> parameters) {
        this.parameters = parameters;
    }

    @Override
    public final List<String> parameters() {
        return parameters;
    }

    @Override
    public final String toString() {
        return "CompiledFormula" + parameters;
    }

    final IllegalArgumentException wrongCount(double[] arguments) {
        return new IllegalArgumentException(
                "expected a value for each of " + parameters + ", but got " + arguments.length);
    }
}
