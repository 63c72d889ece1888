package dev.phrasebook.internal.infix;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.bigfloat1.Bigfloat1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.internal.lexical.DecimalText;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes numbers. Each gives the same object as in MathML's {@code <cn>}: {@code 2} is an integer,
 * {@code 2.0} a float, and {@code 2e3} is {@code bigfloat(2, 10, 3)}.
 */
final class NumberSyntax {
    /** A significand cannot have an exponent of its own, so it is written out with up to this many zeros. */
    private static final int MOST_ZEROS_IN_SIGNIFICAND = 400;

    private static final IntegerValue TEN = Literals.integer(10);

    private NumberSyntax() {}

    static boolean starts(Scanner in) {
        return Scanner.isDigit(in.peek()) || (in.peek() == '.' && Scanner.isDigit(in.peek(1)));
    }

    /** Reads a number. The caller has consumed any sign, and says whether it was a minus. */
    static Expr<? extends Sort.Arithmetic> read(Scanner in, boolean negative) {
        String whole = negative ? "-" + in.digits() : in.digits();
        Expr<? extends Sort.Arithmetic> number =
                in.take(".") ? decimal(whole + "." + in.digits(), in) : Numerals.integer(whole);
        String exponent = in.exponent();
        return exponent.isEmpty() ? number : Bigfloat1.bigfloat(number, TEN, Numerals.integer(exponent));
    }

    private static Expr<Sort.Arithmetic> decimal(String text, Scanner in) {
        in.limits().checkToken(text.length());
        return Numerals.decimal(text).asArithmetic();
    }

    /** Whether a minus sign before this number becomes part of it. It does not for the integer 0, since -0 is 0. */
    static boolean takesSign(Expr<?> number) {
        if (number instanceof Bigfloat scientific) {
            return takesSign(scientific.significand());
        }
        return number instanceof IntegerValue integer ? integer.value().signum() != 0 : number instanceof FloatValue;
    }

    /** Reads libSBML's rational {@code (1/2)}, which has no spaces. Otherwise returns null and consumes nothing. */
    static @Nullable Rational readRational(Scanner in) {
        Scanner.Mark start = in.mark();
        in.take("(");
        String numerator = signedDigits(in);
        String denominator = in.take("/") ? signedDigits(in) : "";
        if (Numerals.isInteger(numerator) && Numerals.isInteger(denominator) && in.take(")")) {
            return Nums1.rational(Numerals.integer(numerator), Numerals.integer(denominator));
        }
        in.reset(start);
        return null;
    }

    private static String signedDigits(Scanner in) {
        return in.take("-") ? "-" + in.digits() : in.digits();
    }

    /** Returns the text that {@link #readRational} reads as this number, or null if there is none. */
    static @Nullable String rationalText(Expr<?> number) {
        return number instanceof Rational fraction
                        && fraction.numerator() instanceof IntegerValue numerator
                        && fraction.denominator() instanceof IntegerValue denominator
                ? "(" + Numerals.digits(numerator) + "/" + Numerals.digits(denominator) + ")"
                : null;
    }

    /** Returns the text that {@link #read} reads as this number, or null if there is none. */
    static @Nullable String text(Expr<?> number) {
        String plain = DecimalText.plain(number, DecimalText.MANY_ZEROS);
        if (plain == null
                && number instanceof Bigfloat scientific
                && scientific.radix().equals(TEN)
                && scientific.exponent() instanceof IntegerValue exponent) {
            String significand = DecimalText.plain(scientific.significand(), MOST_ZEROS_IN_SIGNIFICAND);
            return significand == null ? null : significand + "e" + Numerals.digits(exponent);
        }
        return plain;
    }
}
