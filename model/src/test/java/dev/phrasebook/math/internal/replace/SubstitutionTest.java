package dev.phrasebook.math.internal.replace;

import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.call;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.string;
import static dev.phrasebook.math.Maths.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.math.Differential;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.model.AttributedVariable;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SubstitutionTest {
    private static final Variable<Sort.Arithmetic> S = numeric("s");
    private static final Variable<Sort.Arithmetic> T = numeric("t");

    private static Expr<?> withT(Expr<?> formula, Expr<?> value) {
        return new Substitution(formula, (name, held) -> name.equals("t") ? value : null).result();
    }

    private static AttributedVariable<Sort.Arithmetic> noted(Variable<Sort.Arithmetic> variable) {
        return variable.with(Mathmlattr.CLASS, string("c"));
    }

    private static Expr<?> rate(Expr<?> expression, Bindable variable) {
        return new OrdinaryDerivative(new Differential(variable, Optional.empty()), expression).toExpr();
    }

    @Test
    void aPrivateVariableAndAnAnnotationAreLeftAlone() {
        assertThat(withT(sum(T, T, 1, T), PI)).isEqualTo(sum(T, T, 1, PI));
        assertThat(withT(sin(T).with(Mathmlattr.CLASS, T), PI)).isEqualTo(sin(PI).with(Mathmlattr.CLASS, T));
    }

    @Test
    void aNumberBecomesThePointOfADerivativeEvenIfItsBodyIsShared() {
        var shared = sin(T);

        assertThat(withT(plus(shared, derivative(shared, T)), PI))
                .isEqualTo(plus(sin(PI), call(Calculus1.diff(lambda(T, shared)), PI)));
    }

    @Test
    void theVariableOfADerivativeKeepsItsOwnAnnotationsAndAnOperandTakesThoseOfTheValue() {
        assertThat(withT(rate(noted(T), noted(T)), S)).isEqualTo(rate(S, noted(S)));
        assertThat(withT(rate(T, T), noted(S))).isEqualTo(rate(noted(S), S));
    }
}
