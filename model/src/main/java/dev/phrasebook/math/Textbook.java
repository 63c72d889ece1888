package dev.phrasebook.math;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.cd.linalg2.Linalg2;
import dev.phrasebook.cd.linalg2.Matrix;
import dev.phrasebook.cd.linalg2.Vector;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.transc1.Log;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.processor.internal.Facade;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Static factories for everyday formulas, with one import. Each method builds the same tree that reading the formula's
 * usual Content MathML gives.
 *
 * <pre>{@code
 * import static dev.phrasebook.math.Maths.*;
 *
 * var x = numeric("x");
 * eq(derivative(power(x, 2), x), times(2, x));   // d/dx x^2 = 2x
 * when(lt(0, x, 1), sqrt(x)).otherwise(0);       // sqrt(x) if 0 < x < 1, and 0 otherwise
 * }</pre>
 *
 * <p>These methods only build trees, and compute nothing: {@code plus(1, 2)} is the formula 1 + 2.
 *
 * <p>A plain Java number can stand for an operand, as in {@code sum(k, k, 1, 10)}. A method that takes any number of
 * operands, such as {@code plus}, allows that in every position for up to three operands. With more, it allows that for
 * the first operand or for all of them, and {@code call} for none. Elsewhere write {@code integer(2)} or
 * {@code real(2.5)}.
 */
@Facade(
        name = "Maths",
        forwards = {
            "dev.phrasebook.model.Variables numeric logical set function any",
            "dev.phrasebook.model.Literals integer real decimal string",
            "dev.phrasebook.cd.nums1.Nums1 PI E I INFINITY rational",
            "dev.phrasebook.cd.arith1.Arith1 plus minus times divide power abs root gcd lcm",
            "dev.phrasebook.cd.integer1.Integer1 factorial quotient remainder",
            "dev.phrasebook.cd.rounding1.Rounding1 floor ceiling",
            "dev.phrasebook.cd.transc1.Transc1 exp ln log sin cos tan sec csc cot sinh cosh tanh sech csch coth",
            "dev.phrasebook.cd.transc1.Transc1 arcsin arccos arctan arcsec arccsc arccot",
            "dev.phrasebook.cd.transc1.Transc1 arcsinh arccosh arctanh arcsech arccsch arccoth",
            "dev.phrasebook.cd.complex1.Complex1 complexCartesian conjugate",
            "dev.phrasebook.cd.relation1.Relation1 eq neq lt leq gt geq approx",
            "dev.phrasebook.cd.logic1.Logic1 TRUE FALSE not and or xor implies equivalent",
            "dev.phrasebook.cd.quant1.Quant1 forall exists",
            "dev.phrasebook.cd.fns1.Fns1 lambda",
            "dev.phrasebook.cd.set1.Set1 EMPTYSET set in notin subset union intersect setdiff",
            "dev.phrasebook.cd.setname1.Setname1 N Z Q R C",
            "dev.phrasebook.cd.interval1.Interval1 integerInterval intervalCc intervalCo intervalOc intervalOo",
            "dev.phrasebook.cd.list1.List1 list",
            "dev.phrasebook.cd.linalg1.Linalg1 transpose determinant scalarproduct vectorproduct",
        })
final class Textbook {
    private Textbook() {}

    /** The negative of a number. */
    static UnaryMinus minus(Expr<? extends Sort.Arithmetic> operand) {
        return Arith1.unaryMinus(operand);
    }

    /** The square root. */
    static Root sqrt(Expr<? extends Sort.Arithmetic> radicand) {
        return Arith1.root(radicand, Literals.integer(2));
    }

    /** The logarithm to base 10. */
    static Log log10(Expr<? extends Sort.Arithmetic> operand) {
        return Transc1.log(Literals.integer(10), operand);
    }

    /** The minimum of the numbers. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static Expr<Sort.Arithmetic> min(Expr<? extends Sort.Arithmetic> first, Expr<? extends Sort.Arithmetic>... rest) {
        return min(Stream.concat(Stream.of(first), Stream.of(rest)).toList());
    }

    /** The minimum of the numbers in a list. */
    static Expr<Sort.Arithmetic> min(List<? extends Expr<? extends Sort.Arithmetic>> numbers) {
        return Extremum.among(Extremum.Kind.MINIMUM, numbers).toExpr().asArithmetic();
    }

    /** The maximum of the numbers. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static Expr<Sort.Arithmetic> max(Expr<? extends Sort.Arithmetic> first, Expr<? extends Sort.Arithmetic>... rest) {
        return max(Stream.concat(Stream.of(first), Stream.of(rest)).toList());
    }

    /** The maximum of the numbers in a list. */
    static Expr<Sort.Arithmetic> max(List<? extends Expr<? extends Sort.Arithmetic>> numbers) {
        return Extremum.among(Extremum.Kind.MAXIMUM, numbers).toExpr().asArithmetic();
    }

    /** The chain {@code a = b = c}, as one formula. */
    static Expr<Sort.Truth> eq(Expr<?> a, Expr<?> b, Expr<?> c, Expr<?>... more) {
        return chain(Relation1.EQ, List.of(a, b, c), more);
    }

    /** The chain {@code a < b < c}, as one formula. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static Expr<Sort.Truth> lt(
            Expr<? extends Sort.Arithmetic> a,
            Expr<? extends Sort.Arithmetic> b,
            Expr<? extends Sort.Arithmetic> c,
            Expr<? extends Sort.Arithmetic>... more) {
        return chain(Relation1.LT, List.of(a, b, c), more);
    }

    /** The chain {@code a <= b <= c}, as one formula. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static Expr<Sort.Truth> leq(
            Expr<? extends Sort.Arithmetic> a,
            Expr<? extends Sort.Arithmetic> b,
            Expr<? extends Sort.Arithmetic> c,
            Expr<? extends Sort.Arithmetic>... more) {
        return chain(Relation1.LEQ, List.of(a, b, c), more);
    }

    /** The chain {@code a > b > c}, as one formula. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static Expr<Sort.Truth> gt(
            Expr<? extends Sort.Arithmetic> a,
            Expr<? extends Sort.Arithmetic> b,
            Expr<? extends Sort.Arithmetic> c,
            Expr<? extends Sort.Arithmetic>... more) {
        return chain(Relation1.GT, List.of(a, b, c), more);
    }

    /** The chain {@code a >= b >= c}, as one formula. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static Expr<Sort.Truth> geq(
            Expr<? extends Sort.Arithmetic> a,
            Expr<? extends Sort.Arithmetic> b,
            Expr<? extends Sort.Arithmetic> c,
            Expr<? extends Sort.Arithmetic>... more) {
        return chain(Relation1.GEQ, List.of(a, b, c), more);
    }

    /**
     * The derivative of the expression by x, at x.
     *
     * @return dE/dx for the expression E, unevaluated. {@code Rewrites.differentiate} works a derivative out
     * @see OrdinaryDerivative
     */
    static Expr<Sort.Arithmetic> derivative(
            Expr<? extends Sort.Arithmetic> expression, Variable<? extends Sort.Arithmetic> x) {
        return new OrdinaryDerivative(new Differential(x, Optional.empty()), expression)
                .toExpr()
                .asArithmetic();
    }

    /**
     * A higher derivative of the expression by x, at x.
     *
     * @param degree how many times to differentiate: 2 for the second derivative
     * @see OrdinaryDerivative
     */
    static Expr<Sort.Arithmetic> derivative(
            Expr<? extends Sort.Arithmetic> expression,
            Variable<? extends Sort.Arithmetic> x,
            Expr<? extends Sort.Arithmetic> degree) {
        return new OrdinaryDerivative(new Differential(x, Optional.of(degree)), expression)
                .toExpr()
                .asArithmetic();
    }

    /**
     * The partial derivative by each variable in turn. One may be repeated.
     *
     * @return the unevaluated derivative: {@code partialDerivative(f, x, x, y)} is that of f twice by x and once by y
     * @see PartialDerivative
     */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static Expr<Sort.Arithmetic> partialDerivative(
            Expr<? extends Sort.Arithmetic> expression,
            Variable<? extends Sort.Arithmetic> x,
            Variable<? extends Sort.Arithmetic>... more) {
        List<Differential> steps = Stream.concat(Stream.of(x), Stream.of(more))
                .map(variable -> new Differential(variable, Optional.empty()))
                .toList();
        return PartialDerivative.by(steps, Optional.empty(), expression)
                .toExpr()
                .asArithmetic();
    }

    /**
     * An indefinite integral, or antiderivative, at x.
     *
     * @see Antiderivative
     */
    static Expr<Sort.Arithmetic> integral(
            Expr<? extends Sort.Arithmetic> integrand, Variable<? extends Sort.Arithmetic> x) {
        return new Antiderivative(bound(x, integrand)).toExpr().asArithmetic();
    }

    /**
     * The integral for x from one limit to another.
     *
     * @see DefiniteIntegral
     */
    static Expr<Sort.Arithmetic> integral(
            Expr<? extends Sort.Arithmetic> integrand,
            Variable<? extends Sort.Arithmetic> x,
            Expr<? extends Sort.Arithmetic> from,
            Expr<? extends Sort.Arithmetic> to) {
        return integral(integrand, x, Interval1.orientedInterval(from, to));
    }

    /**
     * The integral for x in a set.
     *
     * @see DefiniteIntegral
     */
    static Expr<Sort.Arithmetic> integral(
            Expr<? extends Sort.Arithmetic> integrand,
            Variable<? extends Sort.Arithmetic> x,
            Expr<? extends Sort.Set> set) {
        return new DefiniteIntegral(bound(x, integrand), new Domain(set))
                .toExpr()
                .asArithmetic();
    }

    /**
     * The sum of the term for each whole k from one number to another.
     *
     * @return the sum, with both ends included: {@code sum(power(k, 2), k, 1, n)} is 1^2 + 2^2 + ... + n^2
     * @see SumOrProduct
     */
    static Expr<Sort.Arithmetic> sum(
            Expr<? extends Sort.Arithmetic> term,
            Variable<? extends Sort.Arithmetic> k,
            Expr<? extends Sort.Arithmetic> from,
            Expr<? extends Sort.Arithmetic> to) {
        return sum(term, k, Interval1.integerInterval(from, to));
    }

    /**
     * The sum of the term for each k in a set.
     *
     * @see SumOrProduct
     */
    static Expr<Sort.Arithmetic> sum(
            Expr<? extends Sort.Arithmetic> term, Variable<? extends Sort.Arithmetic> k, Expr<? extends Sort.Set> set) {
        return new SumOrProduct(SumOrProduct.Kind.SUM, bound(k, term), new Domain(set))
                .toExpr()
                .asArithmetic();
    }

    /**
     * The product of the term for each whole k from one number to another.
     *
     * @return the product, with both ends included: {@code product(k, k, 1, n)} is 1 * 2 * ... * n
     * @see SumOrProduct
     */
    static Expr<Sort.Arithmetic> product(
            Expr<? extends Sort.Arithmetic> term,
            Variable<? extends Sort.Arithmetic> k,
            Expr<? extends Sort.Arithmetic> from,
            Expr<? extends Sort.Arithmetic> to) {
        return product(term, k, Interval1.integerInterval(from, to));
    }

    /**
     * The product of the term for each k in a set.
     *
     * @see SumOrProduct
     */
    static Expr<Sort.Arithmetic> product(
            Expr<? extends Sort.Arithmetic> term, Variable<? extends Sort.Arithmetic> k, Expr<? extends Sort.Set> set) {
        return new SumOrProduct(SumOrProduct.Kind.PRODUCT, bound(k, term), new Domain(set))
                .toExpr()
                .asArithmetic();
    }

    /**
     * The limit as x approaches a point.
     *
     * @return the limit, with no side stated
     * @see LimitAt
     */
    static Expr<Sort.Arithmetic> limit(
            Expr<? extends Sort.Arithmetic> expression,
            Variable<? extends Sort.Arithmetic> x,
            Expr<? extends Sort.Arithmetic> point) {
        return new LimitAt(bound(x, expression), point, Limit1.NULL).toExpr().asArithmetic();
    }

    /** The limit as x approaches a point from above. */
    static Expr<Sort.Arithmetic> limitFromAbove(
            Expr<? extends Sort.Arithmetic> expression,
            Variable<? extends Sort.Arithmetic> x,
            Expr<? extends Sort.Arithmetic> point) {
        return new LimitAt(bound(x, expression), point, Limit1.ABOVE).toExpr().asArithmetic();
    }

    /** The limit as x approaches a point from below. */
    static Expr<Sort.Arithmetic> limitFromBelow(
            Expr<? extends Sort.Arithmetic> expression,
            Variable<? extends Sort.Arithmetic> x,
            Expr<? extends Sort.Arithmetic> point) {
        return new LimitAt(bound(x, expression), point, Limit1.BELOW).toExpr().asArithmetic();
    }

    /**
     * For every x in the set, the claim holds. The set is in the scope of x.
     *
     * @return the tree {@code forall[x -> implies(in(x, set), claim)]}. An x within the set is thus the bound x
     * @see Quantification
     */
    static Expr<Sort.Truth> forall(Bindable x, Expr<? extends Sort.Set> set, Expr<? extends Sort.Truth> claim) {
        return new Quantification(Quantifier.FORALL, List.of(x), Optional.of(Set1.in(x.asExpr(), set)), claim)
                .toExpr()
                .asTruth();
    }

    /**
     * For some x in the set, the claim holds. The set is in the scope of x.
     *
     * @return the tree {@code exists[x -> and(in(x, set), claim)]}. An x within the set is thus the bound x
     * @see Quantification
     */
    static Expr<Sort.Truth> exists(Bindable x, Expr<? extends Sort.Set> set, Expr<? extends Sort.Truth> claim) {
        return new Quantification(Quantifier.EXISTS, List.of(x), Optional.of(Set1.in(x.asExpr(), set)), claim)
                .toExpr()
                .asTruth();
    }

    /**
     * The set of the members x of another that meet a condition.
     *
     * @return the subset: {@code setOf(x, R, gt(x, 0))} is the positive reals
     * @see Selection
     */
    static Expr<Sort.Set> setOf(Bindable x, Expr<? extends Sort.Set> set, Expr<? extends Sort.Truth> condition) {
        return new Selection(CollectionKind.SET, List.of(x), set, condition)
                .toExpr()
                .asSet();
    }

    /**
     * The value of a function, named or not, at the arguments.
     *
     * @return the application: {@code call(function("f"), x, y)} is f(x, y)
     */
    static Expr<Sort.Unknown> call(Expr<? extends Sort.Function> function, Expr<?>... arguments) {
        return Exprs.apply(function, arguments);
    }

    /**
     * Starts a definition by cases, or piecewise. Go on with {@code when}, and end with {@code otherwise}.
     *
     * @return a builder: {@code when(lt(x, 0), minus(x)).otherwise(x)} is the absolute value of x
     */
    static CasesBuilder when(Expr<? extends Sort.Truth> condition, Expr<? extends Sort.Arithmetic> value) {
        return CasesBuilder.EMPTY.when(condition, value);
    }

    /** A vector. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static Vector vector(Expr<? extends Sort.Arithmetic>... entries) {
        return vector(List.of(entries));
    }

    /** A vector of the entries in a list. */
    static Vector vector(List<? extends Expr<? extends Sort.Arithmetic>> entries) {
        return Linalg2.vector(entries);
    }

    /** A row of a matrix. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static Row row(Expr<? extends Sort.Arithmetic>... entries) {
        return row(List.of(entries));
    }

    /** A row of a matrix, of the entries in a list. */
    static Row row(List<? extends Expr<? extends Sort.Arithmetic>> entries) {
        return new Row(entries);
    }

    /**
     * A matrix, by its rows.
     *
     * @return the matrix: {@code matrix(row(1, 0), row(0, 1))} is the identity
     * @throws IllegalArgumentException if the rows differ in length
     */
    static Matrix matrix(Row... rows) {
        return matrix(List.of(rows));
    }

    /**
     * A matrix, by a list of its rows.
     *
     * @throws IllegalArgumentException if the rows differ in length
     */
    static Matrix matrix(List<Row> rows) {
        List<Integer> lengths = rows.stream().map(row -> row.entries.size()).toList();
        if (lengths.stream().distinct().count() > 1) {
            throw new IllegalArgumentException(
                    "the rows of a matrix must be equally long, but have the lengths " + lengths);
        }
        return Linalg2.matrix(
                rows.stream().map(row -> Linalg2.matrixrow(row.entries)).toList());
    }

    private static Expr<Sort.Truth> chain(Expr<? extends Sort.Function> relation, List<Expr<?>> first, Expr<?>[] more) {
        return new Chain(
                        relation, Stream.concat(first.stream(), Stream.of(more)).toList())
                .toExpr()
                .asTruth();
    }

    private static BoundExpression bound(Bindable variable, Expr<?> expression) {
        return new BoundExpression(List.of(variable), expression);
    }
}
