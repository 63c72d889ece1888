package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** Evaluates infix for the tests of this package. */
final class Formulas {
    private Formulas() {}

    static Expr<?> parse(String infix) {
        return Phrasebook.standard().parse(infix);
    }

    /** Returns the value at x = 3, after checking that the interpreter and the compiled code agree on it. */
    static Double value(Evaluator evaluator, Expr<?> formula) {
        Double value = evaluator.evaluate(formula, Map.of("x", 3));
        assertThat(Double.valueOf(evaluator.compile(formula, "x").apply(3))).isEqualTo(value);
        return value;
    }

    static Double value(String infix) {
        return value(Evaluator.standard(), parse(infix));
    }

    /** Returns the value at x = 3 as text, which tells "true" from "1". */
    static String shown(String infix) {
        double value = value(infix);
        return Evaluator.standard().evaluateToExpr(parse(infix), Map.of("x", 3)) instanceof Symbol<?> truth
                ? truth.name()
                : Evaluator.format(value);
    }

    /** Translates a formula to a program in which x is the only parameter. */
    static Program program(String infix) {
        Evaluation evaluation = new Evaluation(
                Map.of(),
                new JavaSlopes(Map.of(), Map.of()),
                SymbolDefinitions.GENERATED,
                "time",
                Limits.STANDARD,
                Remedies.EVALUATOR,
                new EvaluationWarnings(warning -> {}, /* timeWasNamed= */ true));
        Translation.Written<ProgramBuilder> written = evaluation.translate(
                parse(infix),
                name -> Operand.parameter(0),
                () -> new ProgramBuilder(Limits.STANDARD, Remedies.EVALUATOR));
        return written.output().build(List.of(written.value()));
    }

    /** Returns the exact value that a formula is folded to, or null if it is computed in doubles. */
    static BigFraction exact(String infix) {
        return program(infix).results().get(0).exact();
    }
}
