package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.Position;
import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EvaluationWarningsTest {
    private static final Phrasebook SBML =
            Phrasebook.builder().from(Dialect.SBML_INFIX).build();
    private static final Expr<?> BOTH_TIMES = Exprs.apply(Arith1.PLUS, SbmlSymbols.TIME, Variables.any("time"));

    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Evaluator.Builder builder = Evaluator.builder().onWarning(warnings::add);

    @Test
    void timeBesideAVariableOfThatNameIsReportedOnce() {
        Evaluator evaluator = builder.build();
        assertThat(evaluator.evaluate(BOTH_TIMES, Map.of("time", 2))).isEqualTo(4);
        evaluator.evaluate(BOTH_TIMES, Map.of("time", 2));
        assertThat(warnings)
                .containsExactly(new Diagnostic(
                        Position.UNKNOWN,
                        "SBML's time and the variable 'time' are taken to be one; to keep them apart, name another"
                                + " variable for SBML's time with Evaluator.builder().time(...)"));
    }

    @Test
    void thereIsNoWarningIfTheVariableWasChosen() {
        builder.time("time").build().evaluate(BOTH_TIMES, Map.of("time", 2));
        assertThat(warnings).isEmpty();
    }

    @Test
    void thereIsNoWarningUnlessBothAreFree() {
        Evaluator evaluator = builder.build();
        Map<String, Integer> values = Map.of("time", 2, "x", 1);
        evaluator.evaluate(SBML.parse("time + x"), values);
        evaluator.evaluate(Variables.any("time"), values);
        evaluator.evaluate(Maths.call(Maths.lambda(Variables.any("time"), BOTH_TIMES), Literals.integer(5)), values);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anIgnoredAttributeIsReportedOnce() {
        Expr<?> formula = Phrasebook.standard().read("<math><ci xmlns:m='urn:m' m:kind='sum'>a</ci></math>");
        Evaluator evaluator = builder.build();
        assertThat(evaluator.evaluate(formula, Map.of("a", 2))).isEqualTo(2);
        evaluator.compile(formula, "a");
        assertThat(warnings)
                .containsExactly(new Diagnostic(
                        Position.UNKNOWN,
                        "the evaluator drops the attribute 'm:kind' of an identifier, here and in any later formula,"
                                + " so identifiers that differ only in it become one"));
    }
}
