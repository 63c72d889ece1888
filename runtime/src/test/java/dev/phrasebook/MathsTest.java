package dev.phrasebook;

import static dev.phrasebook.math.Maths.FALSE;
import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.R;
import static dev.phrasebook.math.Maths.TRUE;
import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.call;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.eq;
import static dev.phrasebook.math.Maths.exp;
import static dev.phrasebook.math.Maths.forall;
import static dev.phrasebook.math.Maths.function;
import static dev.phrasebook.math.Maths.geq;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.integral;
import static dev.phrasebook.math.Maths.limit;
import static dev.phrasebook.math.Maths.limitFromAbove;
import static dev.phrasebook.math.Maths.log10;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.matrix;
import static dev.phrasebook.math.Maths.max;
import static dev.phrasebook.math.Maths.min;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.partialDerivative;
import static dev.phrasebook.math.Maths.power;
import static dev.phrasebook.math.Maths.product;
import static dev.phrasebook.math.Maths.row;
import static dev.phrasebook.math.Maths.set;
import static dev.phrasebook.math.Maths.setOf;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sqrt;
import static dev.phrasebook.math.Maths.sum;
import static dev.phrasebook.math.Maths.times;
import static dev.phrasebook.math.Maths.vector;
import static dev.phrasebook.math.Maths.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.model.Expr;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each textbook formula is the object that its idiomatic MathML gives. */
class MathsTest {
    static Stream<Arguments> formulas() {
        var x = numeric("x");
        var n = numeric("n");
        return Stream.of(
                arguments(power(sin(x), 2), "<apply><power/><apply><sin/><ci>x</ci></apply><cn>2</cn></apply>"),
                arguments(sqrt(x), "<apply><root/><ci>x</ci></apply>"),
                arguments(minus(log10(2.5)), "<apply><minus/><apply><log/><cn>2.5</cn></apply></apply>"),
                arguments(max(x, n), "<apply><max/><ci>x</ci><ci>n</ci></apply>"),
                arguments(min(0, x, n, x), "<apply><min/><cn>0</cn><ci>x</ci><ci>n</ci><ci>x</ci></apply>"),
                arguments(lt(integer(0), x, n), "<apply><lt/><cn>0</cn><ci>x</ci><ci>n</ci></apply>"),
                arguments(lt(0, x, n, x), "<apply><lt/><cn>0</cn><ci>x</ci><ci>n</ci><ci>x</ci></apply>"),
                arguments(eq(1, 2, 3, 4), "<apply><eq/><cn>1</cn><cn>2</cn><cn>3</cn><cn>4</cn></apply>"),
                arguments(geq(x, -1), "<apply><geq/><ci>x</ci><cn>-1</cn></apply>"),
                arguments(eq(x, n, x, n), "<apply><eq/><ci>x</ci><ci>n</ci><ci>x</ci><ci>n</ci></apply>"),
                arguments(times(0.1f, x, BigInteger.TEN), "<apply><times/><cn>0.1</cn><ci>x</ci><cn>10</cn></apply>"),
                arguments(
                        derivative(sin(x), x),
                        "<apply><diff/><bvar><ci>x</ci></bvar><apply><sin/><ci>x</ci></apply></apply>"),
                arguments(
                        derivative(n, x, 2),
                        "<apply><diff/><bvar><ci>x</ci><degree><cn>2</cn></degree></bvar><ci>n</ci></apply>"),
                arguments(
                        partialDerivative(PI, x, n, x),
                        "<apply><partialdiff/><bvar><ci>x</ci></bvar><bvar><ci>n</ci></bvar><bvar><ci>x</ci></bvar><pi/></apply>"),
                arguments(integral(n, x), "<apply><int/><bvar><ci>x</ci></bvar><ci>n</ci></apply>"),
                arguments(
                        integral(exp(x), x, integer(0), n),
                        "<apply><int/><bvar><ci>x</ci></bvar><lowlimit><cn>0</cn></lowlimit><uplimit><ci>n</ci></uplimit><apply><exp/><ci>x</ci></apply></apply>"),
                arguments(
                        integral(1, x, R),
                        "<apply><int/><bvar><ci>x</ci></bvar><domainofapplication><reals/></domainofapplication><cn>1</cn></apply>"),
                arguments(
                        sum(times(x, PI), x, integer(0), n),
                        "<apply><sum/><bvar><ci>x</ci></bvar><lowlimit><cn>0</cn></lowlimit><uplimit><ci>n</ci></uplimit><apply><times/><ci>x</ci><pi/></apply></apply>"),
                arguments(
                        product(x, x, 0, n),
                        "<apply><product/><bvar><ci>x</ci></bvar><lowlimit><cn>0</cn></lowlimit><uplimit><ci>n</ci></uplimit><ci>x</ci></apply>"),
                arguments(
                        limit(n, x, 0),
                        "<apply><limit/><bvar><ci>x</ci></bvar><lowlimit><cn>0</cn></lowlimit><ci>n</ci></apply>"),
                arguments(
                        limitFromAbove(n, x, 0),
                        "<apply><limit/><bvar><ci>x</ci></bvar><condition><apply><tendsto type='above'/><ci>x</ci><cn>0</cn></apply></condition><ci>n</ci></apply>"),
                arguments(
                        forall(x, Z, TRUE),
                        "<apply><forall/><bvar><ci>x</ci></bvar><domainofapplication><integers/></domainofapplication><true/></apply>"),
                arguments(
                        setOf(x, Z, TRUE),
                        "<set><bvar><ci>x</ci></bvar><domainofapplication><integers/></domainofapplication><condition><true/></condition><ci>x</ci></set>"),
                arguments(set(1, 2, 3, 4), "<set><cn>1</cn><cn>2</cn><cn>3</cn><cn>4</cn></set>"),
                arguments(call(function("f"), x, 1), "<apply><ci>f</ci><ci>x</ci><cn>1</cn></apply>"),
                arguments(
                        when(TRUE, x).when(FALSE, 1).otherwise(n),
                        "<piecewise><piece><ci>x</ci><true/></piece><piece><cn>1</cn><false/></piece><otherwise><ci>n</ci></otherwise></piecewise>"),
                arguments(vector(x, 1), "<vector><ci>x</ci><cn>1</cn></vector>"),
                arguments(
                        matrix(row(1, x), row(n, 0)),
                        "<matrix><matrixrow><cn>1</cn><ci>x</ci></matrixrow><matrixrow><ci>n</ci><cn>0</cn></matrixrow></matrix>"));
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void isWhatItsMathmlGives(Expr<?> built, String mathml) {
        assertThat(built).isEqualTo(Phrasebook.standard().read(mathml));
    }

    @Test
    void whatTheCompilerCannotSeeIsRefusedAtOnce() {
        assertThatThrownBy(() -> matrix(row(1, 2), row(3))).hasMessageContaining("[2, 1]");
        assertThatThrownBy(() -> sqrt(new AtomicLong(2))).hasMessageContaining("AtomicLong");
    }
}
