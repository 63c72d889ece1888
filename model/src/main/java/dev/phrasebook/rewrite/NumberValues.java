package dev.phrasebook.rewrite;

import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.math.NumberForm;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Compares literal numbers by value: 10, 10.0, 1e1 and the fraction 20/2 are all equal. Units are ignored. */
final class NumberValues {
    private NumberValues() {}

    static boolean isNumber(Expr<?> term) {
        return NumberForm.of(Matching.THROUGH_ATTRIBUTIONS.open(term)).isPresent();
    }

    /**
     * Returns whether two numbers have exactly the same value. A float counts as the shortest decimal that rounds to
     * it, and NaN equals NaN.
     */
    static boolean areEqual(Expr<?> leftNumber, Expr<?> rightNumber) {
        Expr<?> left = Matching.THROUGH_ATTRIBUTIONS.open(leftNumber);
        Expr<?> right = Matching.THROUGH_ATTRIBUTIONS.open(rightNumber);
        if (left.equals(right)) {
            return true;
        }
        OptionalDouble nearLeft = Numbers.toDouble(left);
        OptionalDouble nearRight = Numbers.toDouble(right);
        if (nearLeft.isEmpty() || nearRight.isEmpty()) {
            return haveEqualParts(left, right);
        }
        if (Double.isNaN(nearLeft.getAsDouble())) {
            return Double.isNaN(nearRight.getAsDouble());
        }
        if (nearLeft.getAsDouble() != nearRight.getAsDouble()) {
            return false;
        }
        Optional<BigDecimal> crossLeft = product(numerator(left), denominator(right));
        Optional<BigDecimal> crossRight = product(numerator(right), denominator(left));
        return crossLeft.isPresent()
                && crossRight.isPresent()
                && crossLeft.get().compareTo(crossRight.get()) == 0;
    }

    /** Returns a hash code that is consistent with {@link #areEqual}. */
    static int hash(Expr<?> number) {
        // Adding zero makes -0.0 into 0.0.
        return Double.hashCode(
                Numbers.toDouble(Matching.THROUGH_ATTRIBUTIONS.open(number)).orElse(0) + 0.0);
    }

    /** Compares numbers that have no real value, such as complex ones. */
    private static boolean haveEqualParts(Expr<?> left, Expr<?> right) {
        List<Expr<?>> leftParts = left.children();
        List<Expr<?>> rightParts = right.children();
        return !leftParts.isEmpty()
                && leftParts.size() == rightParts.size()
                && IntStream.range(0, leftParts.size()).allMatch(i -> areEqual(leftParts.get(i), rightParts.get(i)));
    }

    private static Optional<BigDecimal> product(Expr<?> left, Expr<?> right) {
        return Numbers.toBigDecimal(left)
                .flatMap(factor -> Numbers.toBigDecimal(right).map(factor::multiply));
    }

    private static Expr<?> numerator(Expr<?> number) {
        return number instanceof Rational fraction ? fraction.numerator() : number;
    }

    private static Expr<?> denominator(Expr<?> number) {
        return number instanceof Rational fraction ? fraction.denominator() : Literals.integer(1);
    }
}
