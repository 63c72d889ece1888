package dev.phrasebook.model;

import java.math.BigInteger;

/**
 * An exact rational number, as {@link Numbers#toFraction} returns it. It is always in lowest terms with a positive
 * denominator, so fractions of the same value are equal.
 */
public record Fraction(BigInteger numerator, BigInteger denominator) {
    /**
     * Reduces the two numbers to lowest terms.
     *
     * @throws ArithmeticException if the denominator is 0
     */
    public Fraction {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("the denominator of a fraction is 0");
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    /** Returns text such as {@code -2/3}, or {@code 5} for a whole number. */
    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
