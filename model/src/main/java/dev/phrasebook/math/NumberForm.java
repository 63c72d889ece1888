package dev.phrasebook.math;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.complex1.ComplexCartesian;
import dev.phrasebook.cd.complex1.ComplexPolar;
import dev.phrasebook.cd.nums1.BasedFloat;
import dev.phrasebook.cd.nums1.BasedInteger;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.StringValue;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a number can be written as a literal. Every part must be a literal too: {@code rational(1, 2)} has
 * a form, but {@code rational(1, n)} does not.
 *
 * @see Quantity
 */
public enum NumberForm {
    /** An integer of any size, such as {@code 12}. */
    INTEGER,
    /** A double, such as {@code 1.5}. */
    FLOAT,
    /** A significand, a radix and an exponent: {@code bigfloat(15, 10, -1)} is 15 × 10⁻¹. */
    SCIENTIFIC,
    /** A fraction: {@code rational(3, 2)} is 3/2. */
    RATIONAL,
    /** A complex number by its real and imaginary parts: {@code complex_cartesian(1, 2)} is 1 + 2i. */
    CARTESIAN,
    /** A complex number by its modulus and angle: {@code complex_polar(2, 3.14)} is 2 exp(3.14i). */
    POLAR,
    /** An integer in another base: {@code based_integer(16, "7F")} is 127. */
    BASED_INTEGER,
    /** A number with a point, in another base: {@code based_float(2, "1.1")} is 1.5. */
    BASED_FLOAT,
    /** A kind of number that no dictionary has, such as {@code mathmlextra.number("quaternion", 1, 0, 0, 0)}. */
    NAMED;

    /**
     * Returns the form of a literal number. The result is empty for anything else, including a number with units or
     * another attribution.
     */
    public static Optional<NumberForm> of(Expr<?> expr) {
        if (expr instanceof IntegerValue || expr instanceof FloatValue) {
            return Optional.of(expr instanceof IntegerValue ? INTEGER : FLOAT);
        }
        return expr instanceof Application<?> number ? Optional.ofNullable(ofParts(number)) : Optional.empty();
    }

    private static @Nullable NumberForm ofParts(Application<?> number) {
        if (number instanceof BasedInteger || number instanceof BasedFloat) {
            List<Expr<?>> parts = number.arguments();
            boolean literal = parts.get(0) instanceof IntegerValue && parts.get(1) instanceof StringValue;
            return !literal ? null : number instanceof BasedInteger ? BASED_INTEGER : BASED_FLOAT;
        }
        if (number instanceof dev.phrasebook.cd.mathmlextra.Number named) {
            return named.type() instanceof StringValue && areReals(named.parts()) ? NAMED : null;
        }
        if (number instanceof Bigfloat || number instanceof Rational) {
            return !areReals(number.arguments()) ? null : number instanceof Bigfloat ? SCIENTIFIC : RATIONAL;
        }
        if (number instanceof ComplexCartesian || number instanceof ComplexPolar) {
            return !areReals(number.arguments()) ? null : number instanceof ComplexCartesian ? CARTESIAN : POLAR;
        }
        return null;
    }

    /**
     * Returns whether every part is a real literal. A number in another base counts as one. So does a bigfloat of
     * integers, which is how a decimal with too many digits for a double is stored.
     */
    private static boolean areReals(List<Expr<?>> parts) {
        return parts.stream()
                .allMatch(part -> part instanceof IntegerValue
                        || part instanceof FloatValue
                        || ((part instanceof BasedInteger || part instanceof BasedFloat) && of(part).isPresent())
                        || (part instanceof Bigfloat decimal
                                && decimal.arguments().stream().allMatch(IntegerValue.class::isInstance)));
    }
}
