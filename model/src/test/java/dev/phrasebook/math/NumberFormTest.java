package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.any;
import static dev.phrasebook.math.Maths.complexCartesian;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.rational;
import static dev.phrasebook.math.Maths.real;
import static dev.phrasebook.math.Maths.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.cd.complex1.Complex1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NumberFormTest {
    private static final Expr<? extends Sort.Arithmetic> ONE = integer(1);
    private static final Variable<Sort.Unknown> X = any("x");

    static Stream<Arguments> literals() {
        return Stream.of(
                arguments(ONE, NumberForm.INTEGER),
                arguments(real(1.5), NumberForm.FLOAT),
                arguments(Exprs.apply(Bigfloat1.BIGFLOAT, real(1.5), integer(10), ONE), NumberForm.SCIENTIFIC),
                arguments(rational(3, 2), NumberForm.RATIONAL),
                arguments(complexCartesian(ONE, real(2.5)), NumberForm.CARTESIAN),
                arguments(Complex1.complexPolar(ONE, Nums1.basedFloat(integer(2), string("1.1"))), NumberForm.POLAR),
                arguments(Nums1.basedInteger(integer(16), string("7F")), NumberForm.BASED_INTEGER),
                arguments(Nums1.basedFloat(integer(2), string("1.1")), NumberForm.BASED_FLOAT),
                arguments(Exprs.apply(Mathmlextra.NUMBER, string("quaternion"), ONE, ONE), NumberForm.NAMED));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("literals")
    void eachLiteralHasItsForm(Expr<?> number, NumberForm form) {
        assertThat(NumberForm.of(number)).contains(form);
        assertThat(Quantity.match(number).map(Quantity::form)).contains(form);
    }

    static Stream<Expr<?>> formulas() {
        return Stream.of(
                PI,
                minus(ONE),
                ONE.with(Mathmlattr.CLASS, string("c")),
                complexCartesian(ONE, X),
                complexCartesian(ONE, rational(1, 2)),
                complexCartesian(ONE, Bigfloat1.bigfloat(real(1.5), integer(10), ONE)),
                complexCartesian(ONE, Nums1.basedInteger(X, string("1"))),
                Nums1.basedInteger(integer(2), X),
                Exprs.apply(Mathmlextra.NUMBER, X, ONE),
                Exprs.apply(Mathmlextra.NUMBER, string("quaternion"), X));
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void anythingWithAPartThatIsNoRealLiteralHasNone(Expr<?> formula) {
        assertThat(NumberForm.of(formula)).isEmpty();
        assertThat(Quantity.match(formula)).isEmpty();
    }

    @Test
    void aComplexNumberHasNoValueAsADouble() {
        assertThatThrownBy(new Quantity(complexCartesian(1, 2), Optional.empty())::doubleValue)
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("complex1.complex_cartesian(1, 2) has no value as a double");
    }
}
