package dev.phrasebook.internal.eval;

import dev.phrasebook.Limit;
import dev.phrasebook.Position;
import dev.phrasebook.eval.CompiledFormula;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.LimitFaults;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.internal.DeepStack;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The implementation of {@code Evaluator}. It holds the settings, translates a formula to a {@link Program}, and runs
 * or compiles that.
 *
 * @param definitions the user's definitions, keyed by the variable or symbol that each defines
 * @param slopes the user's derivatives for the definitions that are Java code
 * @param dictionaries the definitions of symbols that are neither built in nor defined by the user
 * @param time the name of the variable that supplies SBML's time
 */
public record Evaluation(
        Map<Expr<?>, Definition> definitions,
        JavaSlopes slopes,
        SymbolDefinitions dictionaries,
        String time,
        Limits limits,
        Remedies remedies,
        EvaluationWarnings warnings) {
    /** The result of an evaluation. If it is a truth value, the number is 1 or 0. */
    public record Value(double number, boolean isTruth) {}

    public Value evaluate(Expr<?> formula, Map<String, ? extends Number> values) {
        Program program = programOf(formula, name -> {
            Number value = DeepStack.onCaller(() -> Optional.ofNullable(values.get(name)))
                    .orElse(null);
            return value == null ? null : Operand.constant(value.doubleValue());
        });
        return new Value(program.run(), program.results().get(0).isTruth());
    }

    public CompiledFormula compile(Expr<?> formula, List<String> parameters) {
        Refusals.requireDistinct(parameters, "parameter");
        Map<String, Operand> places = new HashMap<>();
        parameters.forEach(name -> places.put(name, Operand.parameter(places.size())));
        return ProgramCompiler.compile(programOf(formula, places::get), parameters);
    }

    private Program programOf(Expr<?> formula, Translation.Values values) {
        try {
            Translation.Written<ProgramBuilder> written =
                    translate(formula, values, () -> new ProgramBuilder(limits, remedies));
            return written.output().build(List.of(written.value()));
        } catch (Fault fault) {
            throw fault.in(Position.UNKNOWN, remedies);
        }
    }

    /**
     * Translates a formula into an output. Inlined calls add depth that is not known in advance, so it first tries on
     * the caller's stack, and starts again on a larger one if the formula proves too deep.
     *
     * @param outputs supplies an output for each attempt
     */
    public <O extends Output> Translation.Written<O> translate(
            Expr<?> formula, Translation.Values values, Supplier<O> outputs) {
        if (formula.size() > limits.nodes()) {
            throw limits.exceeded(Limit.NODES);
        }
        warnings.warnOfIgnoredAttributes(formula);
        int levels = (int) Math.min(Integer.MAX_VALUE, (long) formula.depth() + limits.depth());
        return Translation.of(formula, this, values, Math.min(levels, DeepStack.SHALLOW), outputs)
                .or(() -> DeepStack.call(levels, () -> Translation.of(formula, this, values, levels, outputs)))
                .orElseThrow(() -> LimitFaults.tooDeepWithCalls(limits.depth()));
    }

    /** Returns a copy without the user's definitions and limits, for translating the library's own formulas. */
    public Evaluation builtIn() {
        return new Evaluation(Map.of(), slopes, dictionaries, time, Limits.STANDARD, remedies, warnings);
    }
}
