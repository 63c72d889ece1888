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

/** The ways in which a number is written out. In each, every part is a literal. */
public enum NumberForm {
    /** {@code 12} */
    INTEGER,
    /** {@code 1.5} */
    FLOAT,
    /** {@code bigfloat(15, 10, -1)} */
    SCIENTIFIC,
    /** {@code rational(3, 2)} */
    RATIONAL,
    /** {@code complex_cartesian(1, 2)} */
    CARTESIAN,
    /** {@code complex_polar(1, 3.14)} */
    POLAR,
    /** {@code based_integer(16, "7F")} */
    BASED_INTEGER,
    /** {@code based_float(2, "1.1")} */
    BASED_FLOAT,
    /** {@code mathmlextra.number("quaternion", 1, 0, 0, 0)}, for a form that no dictionary has. */
    NAMED;

    /** The form of an object that is a number, with no attribution. */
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

    /** A decimal with too many digits for a float is a bigfloat of integers, so that counts as one literal, as one in a base does. */
    private static boolean areReals(List<Expr<?>> parts) {
        return parts.stream()
                .allMatch(part -> part instanceof IntegerValue
                        || part instanceof FloatValue
                        || ((part instanceof BasedInteger || part instanceof BasedFloat) && of(part).isPresent())
                        || (part instanceof Bigfloat decimal
                                && decimal.arguments().stream().allMatch(IntegerValue.class::isInstance)));
    }
}
