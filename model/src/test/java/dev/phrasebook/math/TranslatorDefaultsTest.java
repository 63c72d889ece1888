package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.exists;
import static dev.phrasebook.math.Maths.gt;
import static dev.phrasebook.math.Maths.implies;
import static dev.phrasebook.math.Maths.integral;
import static dev.phrasebook.math.Maths.intervalCc;
import static dev.phrasebook.math.Maths.limit;
import static dev.phrasebook.math.Maths.logical;
import static dev.phrasebook.math.Maths.max;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.setOf;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sum;
import static dev.phrasebook.math.Maths.when;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests which method receives a construct when a translator does not override the construct's own method. */
class TranslatorDefaultsTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Truth> P = logical("p");
    private static final BoundExpression SINE = new BoundExpression(List.of(X), sin(X));

    /** Has a method for every symbol or for none, and reports which method a node reached. */
    private static class Reporter extends Translator<String> {
        private final boolean knowsSymbols;

        Reporter(boolean knowsSymbols) {
            super("Reporter");
            this.knowsSymbols = knowsSymbols;
        }

        @Override
        protected Optional<Supplier<String>> declaredVisit(Expr<?> node) {
            return knowsSymbols ? Optional.of(() -> "symbol " + node) : Optional.empty();
        }

        @Override
        protected boolean declares(Construct construct) {
            return false;
        }

        @Override
        public String visitNumber(Quantity number) {
            return "number";
        }

        @Override
        public String visitVariable(Variable<?> variable) {
            return "variable";
        }

        @Override
        public String visitCall(Application<?> call) {
            return "call " + call;
        }

        @Override
        public String visitOutside(Expr<?> node) {
            return "outside " + node;
        }
    }

    static Stream<Expr<?>> ledByASymbol() {
        return Stream.of(
                when(P, X).otherwise(0),
                max(X, 0),
                sum(X, X, 1, 3),
                integral(X, X, 0, 1),
                limit(X, X, 0),
                exists(X, Z, P),
                setOf(X, Z, P),
                intervalCc(0, 1),
                new Comprehension(CollectionKind.SET, SINE, new Domain(Z)).toExpr(),
                new LiftedOperator(LiftedOperator.Kind.OPERATION, Arith1.GCD, SINE, new Domain(Z)).toExpr(),
                new RestrictedFunction(SINE, new Domain(Z)).toExpr());
    }

    @ParameterizedTest
    @MethodSource("ledByASymbol")
    void aConstructGoesToTheMethodOfItsSymbol(Expr<?> formula) {
        assertThat(new Reporter(true).translate(formula)).isEqualTo("symbol " + formula);
        assertThat(new Reporter(false).translate(formula)).isEqualTo("outside " + formula);
    }

    @Test
    void aDerivativeOrAntiderivativeIsACallOnlyIfItsSymbolIsKnown() {
        assertThat(List.of(derivative(sin(X), X), integral(sin(X), X))).allSatisfy(formula -> {
            assertThat(new Reporter(true).translate(formula)).isEqualTo("call " + formula);
            assertThat(new Reporter(false).translate(formula)).isEqualTo("outside " + formula);
        });
    }

    @Test
    void aConditionalBindingIsUnfolded() {
        Expr<?> claim = new ConditionalBinding(Quant1.FORALL, new BoundExpression(List.of(X), gt(X, 0)), P).toExpr();

        assertThat(new Reporter(true).translate(claim)).isEqualTo("symbol " + Quant1.forall(X, implies(P, gt(X, 0))));
    }
}
