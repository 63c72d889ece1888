package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The meanings that need more than one function of the JDK. The variable x is 3. */
class MeaningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            nums1.gamma                          # 0.5772156649015329
            exponentiale                         # 2.718281828459045
            nums1.rational(0, 0)                 # NaN
            bigfloat1.bigfloat(x - 3, 10, 400)   # 0
            bigfloat1.bigfloat(x - 3, 10, NaN)   # NaN
            bigfloat1.bigfloat(x, 10, 400)       # Infinity
            quotient(x + 4, 2)                   # 3
            quotient(-x - 4, 2)                  # -3
            quotient(INF, -x)                    # -Infinity
            root(0.5, -INF)                      # Infinity
            lcm(x - 3, 0.0)                      # 0
            lcm(-x, 4.0)                         # 12
            trunc(x / 2) * 10 + trunc(-x / 2)    # 9
            integer1.factorof(x, 0.0)            # 1
            integer1.factorof(0.0, 0.0)          # 1
            integer1.factorof(0.0, x)            # 0
            integer1.factorof(x, 10)             # 0
            """)
    void gives(String formula, Double value) {
        assertThat(Formulas.value(formula)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ==, false, true,  false
            !=, true,  false, true
            <,  true,  false, false
            <=, true,  true,  false
            >,  false, false, true
            >=, false, true,  true
            """)
    void comparesDoubles(String operator, String ifLess, String ifEqual, String ifGreater) {
        assertThat(Stream.of(4, 3, 2))
                .map(right -> Formulas.shown("x " + operator + " " + right))
                .containsExactly(ifLess, ifEqual, ifGreater);
    }

    @Test
    void aFractionTooLargeToBeExactStillHasItsValue() {
        BigInteger huge = BigInteger.ONE.shiftLeft(ExactArithmetic.MOST_BITS);
        Expr<?> quarter = Exprs.apply(Nums1.RATIONAL, Literals.integer(huge), Literals.integer(huge.shiftLeft(2)));
        assertThat(Formulas.value(Evaluator.standard(), quarter)).isEqualTo(0.25);
        Expr<?> overZero = Exprs.apply(Nums1.RATIONAL, Literals.integer(huge), Literals.integer(0));
        assertThat(Formulas.value(Evaluator.standard(), overZero)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void aFractionLiteralIsExactUpToTheMostBits() {
        BigInteger largest = BigInteger.ONE.shiftLeft(ExactArithmetic.MOST_BITS).subtract(BigInteger.ONE);
        Expr<?> fraction = Exprs.apply(
                Nums1.RATIONAL, Literals.integer(largest), Literals.integer(largest.subtract(BigInteger.ONE)));
        assertThat(Formulas.value(Evaluator.standard(), Maths.gt(fraction.asArithmetic(), 1)))
                .isEqualTo(1);
    }
}
