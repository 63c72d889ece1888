package dev.phrasebook.model;

import java.math.BigInteger;

/** An exact rational number, as {@link Numbers#toFraction} gives it. It is in lowest terms with a positive denominator, so equal values are equal. */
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

    /** {@code -2/3}, or for a whole number {@code 5}. */
    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
