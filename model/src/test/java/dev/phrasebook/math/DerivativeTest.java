package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.any;
import static dev.phrasebook.math.Maths.function;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.list;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.real;
import static dev.phrasebook.math.Maths.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DerivativeTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");
    private static final Variable<Sort.Arithmetic> ORDER = numeric("n");
    private static final Variable<Sort.Arithmetic> U = numeric("u");
    private static final Lambda OF_BOTH = lambda(List.of(X, Y), U);

    private static Differential once(Bindable variable) {
        return new Differential(variable, Optional.empty());
    }

    private static List<Differential> merged(Differential... steps) {
        return PartialDerivative.by(List.of(steps), Optional.empty(), U).differentials();
    }

    @Test
    void stepsByOneVariableAddTheirDegrees() {
        assertThat(merged(once(Y), once(X), new Differential(Y, Optional.of(integer(2)))))
                .containsExactly(new Differential(Y, Optional.of(integer(3))), once(X));
        assertThat(merged(new Differential(X, Optional.of(ORDER)), once(X)))
                .containsExactly(new Differential(X, Optional.of(plus(ORDER, 1))));
    }

    @Test
    void aMergedVariableHasTheAnnotationsOfEachStepOnce() {
        var first = X.with(Mathmlattr.CLASS, string("a"));
        var second = X.with(Mathmlattr.STYLE, string("b"));

        assertThat(merged(once(first), once(first)).get(0).variable()).isEqualTo(first);
        assertThat(merged(once(first), once(X)).get(0).variable()).isEqualTo(first);
        assertThat(merged(once(first), once(second)).get(0).variable())
                .isEqualTo(Exprs.attribute(first, second.pairs()));
    }

    @Test
    void aTotalIsStatedOnlyIfItIsNotTheSumOfTheDegrees() {
        Expr<?> function = Calculus1.partialdiffdegree(list(integer(1), integer(1)), integer(2), OF_BOTH);

        assertThat(Derivative.matchFunction(function))
                .contains(new PartialDerivative(List.of(once(X), once(Y)), Optional.of(integer(2)), U));
        assertThat(Derivative.matchFunction(function).map(Derivative::toFunction))
                .contains(function);
    }

    @Test
    void eachFormGivesItsDifferentialsAndTotalDegree() {
        Differential nth = new Differential(X, Optional.of(ORDER));

        assertThat(new OrdinaryDerivative(nth, U).differentials()).containsExactly(nth);
        assertThat(new OrdinaryDerivative(once(X), U).totalDegree()).isEqualTo(integer(1));
        assertThat(new PartialDerivative(List.of(nth), Optional.empty(), U).totalDegree())
                .isEqualTo(ORDER);
        assertThat(new IndexedDerivative(List.of(1, 2, 1), BoundExpression.of(OF_BOTH)).totalDegree())
                .isEqualTo(integer(3));
    }

    static Stream<Expr<?>> misfits() {
        return Stream.of(
                Calculus1.diff(function("f")),
                Calculus1.diff(OF_BOTH),
                Calculus1.partialdiff(list(), OF_BOTH),
                Calculus1.partialdiff(any("indices"), OF_BOTH),
                Calculus1.partialdiff(list(integer(0)), OF_BOTH),
                Calculus1.partialdiff(list(real(1.0)), OF_BOTH),
                Calculus1.partialdiffdegree(list(integer(1)), integer(1), OF_BOTH),
                Calculus1.partialdiffdegree(any("degrees"), integer(1), OF_BOTH),
                Calculus1.partialdiffdegree(list(), integer(0), function("f")));
    }

    @ParameterizedTest
    @MethodSource("misfits")
    void aDerivativeThatDoesNotNameItsVariablesIsNotMatched(Expr<?> function) {
        assertThat(Derivative.matchFunction(function)).isEmpty();
    }

    @Test
    void placesAreCountedFromOne() {
        assertThat(Derivative.matchFunction(Calculus1.partialdiff(list(integer(1)), OF_BOTH)))
                .contains(new IndexedDerivative(List.of(1), BoundExpression.of(OF_BOTH)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new IndexedDerivative(List.of(0), BoundExpression.of(OF_BOTH)))
                .withMessage("no variable has the place 0");
    }
}
