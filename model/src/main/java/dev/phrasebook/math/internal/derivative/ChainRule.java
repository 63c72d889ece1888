package dev.phrasebook.math.internal.derivative;

import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Minus;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.Sum;
import dev.phrasebook.cd.arith1.Times;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.rounding1.Rounding1Node;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Applies the chain rule: multiplies du, the derivative of an argument, by the slope of the function around it.
 *
 * <p>The argument may be constant in some of its cases, as {@code max(x, 0)} is. The product must then be 0 in those
 * cases, even if the slope is infinite there. Otherwise {@code sqrt(max(x, 0))} would have the derivative NaN for every
 * negative x.
 */
final class ChainRule {
    /** How many levels of du are searched for piecewise cases. The bound keeps the time for a deep formula linear. */
    private static final int MOST_LEVELS = 12;

    /** Multiplies du by the slope, as in {@code du * cos(u)}. It chooses the order of the factors. */
    interface Slope extends Function<Expr<?>, TidyProduct> {}

    private ChainRule() {}

    /** Multiplies the inner derivative by a slope that is finite wherever its function is. */
    static Expr<?> of(Expr<?> inner, Slope slope) {
        return of(inner, slope, derivative -> false, MOST_LEVELS);
    }

    /**
     * Multiplies the inner derivative by a slope that is infinite or NaN at some point where its function is finite, as
     * that of the square root is at 0. If the inner derivative may be 0 in some case, the result is guarded.
     *
     * @param mayBeZero whether a variable is the index of a sum, and may be 0
     */
    static Expr<?> ofSteep(Expr<?> inner, Slope slope, Predicate<Expr<?>> mayBeZero) {
        return of(inner, slope, derivative -> isZeroInSomeCase(derivative, mayBeZero, MOST_LEVELS), MOST_LEVELS);
    }

    private static Expr<?> of(Expr<?> inner, Slope slope, Predicate<Expr<?>> needsGuard, int levels) {
        if (Tidy.isZero(inner)) {
            return Tidy.ZERO;
        }
        Optional<Cases> cases = Cases.match(inner).filter(ChainRule::hasOneCaseBesidesZeros);
        if (cases.isPresent() && levels > 0) {
            return Tidy.mapValues(cases.get(), value -> of(value, slope, needsGuard, levels - 1));
        }
        Expr<?> product = withSignInFront(inner, slope).toExpr();
        return needsGuard.test(inner) ? Tidy.either(Tidy.ZERO, Relation1.eq(inner, Tidy.ZERO), product) : product;
    }

    /**
     * Applies the slope. An inner derivative such as {@code -1 - 2 * x} is taken as {@code -(1 + 2 * x)}, so that two
     * minus signs can cancel.
     */
    private static TidyProduct withSignInFront(Expr<?> inner, Slope slope) {
        if (inner instanceof Minus) {
            TidySum opposite = new TidySum().minus(inner);
            if (opposite.hasNoNegativeTerm()) {
                return slope.apply(opposite.toExpr()).negated();
            }
        }
        return slope.apply(inner);
    }

    /**
     * Returns whether exactly one case is not 0. The slope can then move into that case without being written twice.
     */
    private static boolean hasOneCaseBesidesZeros(Cases cases) {
        return cases.branches().stream()
                        .filter(branch -> !Tidy.isZero(branch.value()))
                        .count()
                == 1;
    }

    /** Estimates whether a derivative is 0 throughout some case, or for some value of an index. */
    private static boolean isZeroInSomeCase(Expr<?> derivative, Predicate<Expr<?>> mayBeZero, int levels) {
        if (levels == 0 || !(derivative instanceof Application<?> operation)) {
            return Tidy.isZero(derivative) || (derivative instanceof Variable<?> && mayBeZero.test(derivative));
        }
        // A factor such as (x > 2) or floor(x) is 0 over a whole range, and models use it to switch a term off.
        if (operation instanceof Rounding1Node || Differentiable.isTruth(operation)) {
            return true;
        }
        if (operation instanceof Plus || operation instanceof Minus || operation instanceof UnaryMinus) {
            return operation.arguments().stream().allMatch(term -> isZeroInSomeCase(term, mayBeZero, levels - 1));
        }
        if (operation instanceof Times) {
            return operation.arguments().stream().anyMatch(factor -> isZeroInSomeCase(factor, mayBeZero, levels - 1));
        }
        if (operation instanceof Divide quotient) {
            return isZeroInSomeCase(quotient.dividend(), mayBeZero, levels - 1);
        }
        if (operation instanceof Sum sum && sum.summand() instanceof Lambda term) {
            return isZeroInSomeCase(term.body(), mayBeZero, levels - 1);
        }
        return Cases.match(operation).stream()
                .flatMap(cases -> cases.branches().stream())
                .map(Branch::value)
                .anyMatch(value -> isZeroInSomeCase(value, mayBeZero, levels - 1));
    }
}
