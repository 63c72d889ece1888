package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.TRUE;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.eq;
import static dev.phrasebook.math.Maths.exists;
import static dev.phrasebook.math.Maths.forall;
import static dev.phrasebook.math.Maths.geq;
import static dev.phrasebook.math.Maths.gt;
import static dev.phrasebook.math.Maths.integral;
import static dev.phrasebook.math.Maths.leq;
import static dev.phrasebook.math.Maths.limit;
import static dev.phrasebook.math.Maths.limitFromAbove;
import static dev.phrasebook.math.Maths.limitFromBelow;
import static dev.phrasebook.math.Maths.log10;
import static dev.phrasebook.math.Maths.logical;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.matrix;
import static dev.phrasebook.math.Maths.max;
import static dev.phrasebook.math.Maths.min;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.partialDerivative;
import static dev.phrasebook.math.Maths.product;
import static dev.phrasebook.math.Maths.row;
import static dev.phrasebook.math.Maths.set;
import static dev.phrasebook.math.Maths.setOf;
import static dev.phrasebook.math.Maths.sqrt;
import static dev.phrasebook.math.Maths.sum;
import static dev.phrasebook.math.Maths.vector;
import static dev.phrasebook.math.Maths.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The idioms of {@link Maths} build the strict forms of appendix F of MathML 4. */
class TextbookTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");
    private static final Variable<Sort.Set> S = set("S");
    private static final Variable<Sort.Truth> P = logical("p");
    private static final String Y_OF_X = "fns1.lambda[$x -> $y]";

    static Stream<Arguments> idioms() {
        String members = ", list1.list($x, $y, $y, $x))";
        return Stream.of(
                arguments(minus(X), "arith1.unary_minus($x)"),
                arguments(sqrt(X), "arith1.root($x, 2)"),
                arguments(log10(X), "transc1.log(10, $x)"),
                arguments(min(X, Y), "minmax1.min(set1.set($x, $y))"),
                arguments(max(1, X, Y, X), "minmax1.max(set1.set(1, $x, $y, $x))"),
                arguments(eq(X, Y, Y, X), "fns2.predicate_on_list(relation1.eq" + members),
                arguments(lt(X, Y, Y, X), "fns2.predicate_on_list(relation1.lt" + members),
                arguments(leq(X, Y, Y, X), "fns2.predicate_on_list(relation1.leq" + members),
                arguments(gt(X, Y, Y, X), "fns2.predicate_on_list(relation1.gt" + members),
                arguments(geq(X, Y, Y, X), "fns2.predicate_on_list(relation1.geq" + members),
                arguments(derivative(Y, X), "calculus1.diff(" + Y_OF_X + ")($x)"),
                arguments(derivative(Y, X, 3), "calculus1.nthdiff(3, " + Y_OF_X + ")($x)"),
                arguments(
                        partialDerivative(PI, X, Y, X),
                        "calculus1.partialdiffdegree(list1.list(2, 1), arith1.plus(2, 1), fns1.lambda[$x, $y -> nums1.pi])($x, $y)"),
                arguments(integral(Y, X), "calculus1.int(" + Y_OF_X + ")($x)"),
                arguments(integral(Y, X, 1, 0), "calculus1.defint(interval1.oriented_interval(1, 0), " + Y_OF_X + ")"),
                arguments(sum(Y, X, 1, 3), "arith1.sum(interval1.integer_interval(1, 3), " + Y_OF_X + ")"),
                arguments(product(Y, X, 1, 3), "arith1.product(interval1.integer_interval(1, 3), " + Y_OF_X + ")"),
                arguments(limit(Y, X, 0), "limit1.limit(0, limit1.null, " + Y_OF_X + ")"),
                arguments(limitFromAbove(Y, X, 0), "limit1.limit(0, limit1.above, " + Y_OF_X + ")"),
                arguments(limitFromBelow(Y, X, 0), "limit1.limit(0, limit1.below, " + Y_OF_X + ")"),
                arguments(forall(X, S, P), "quant1.forall[$x -> logic1.implies(set1.in($x, $S), $p)]"),
                arguments(exists(X, S, P), "quant1.exists[$x -> logic1.and(set1.in($x, $S), $p)]"),
                arguments(setOf(X, S, P), "set1.suchthat($S, fns1.lambda[$x -> $p])"),
                arguments(
                        when(P, X).when(TRUE, 1).otherwise(0),
                        "piece1.piecewise(piece1.piece($x, $p), piece1.piece(1, logic1.true), piece1.otherwise(0))"),
                arguments(when(P, X).otherwiseUndefined(), "piece1.piecewise(piece1.piece($x, $p))"),
                arguments(vector(1, 2), "linalg2.vector(1, 2)"),
                arguments(
                        matrix(row(1, 2), row(X, Y)),
                        "linalg2.matrix(linalg2.matrixrow(1, 2), linalg2.matrixrow($x, $y))"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("idioms")
    void anIdiomBuildsItsStrictForm(Expr<?> idiom, String expected) {
        assertThat(idiom).hasToString(expected);
    }

    @Test
    void theRowsOfAMatrixMustBeEquallyLong() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> matrix(row(1, 2), row(3)))
                .withMessage("the rows of a matrix must be equally long, but have the lengths [2, 1]");
    }

    @Test
    void aBuilderOfCasesCanBeContinuedTwice() {
        CasesBuilder start = when(P, X);

        assertThat(start.when(TRUE, Y).otherwiseUndefined())
                .isEqualTo(Piece1.piecewise(Piece1.piece(X, P), Piece1.piece(Y, TRUE)));
        assertThat(start.otherwise(Y)).isEqualTo(Piece1.piecewise(Piece1.piece(X, P), Piece1.otherwise(Y)));
    }
}
