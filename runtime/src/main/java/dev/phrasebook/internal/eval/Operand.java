package dev.phrasebook.internal.eval;

import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An input of an instruction: a constant, a parameter of the program, or a register.
 *
 * @param index the number of the parameter or register
 * @param constant the value of a constant
 * @param isTruth whether the value is a truth value, held as 1 or 0, rather than a number
 * @param exact the exact value that a constant was rounded from, or null if it was not computed from integers alone
 */
public record Operand(
        Kind kind,
        int index,
        double constant,
        boolean isTruth,
        @Nullable BigFraction exact) implements Argument {
    public enum Kind {
        CONSTANT,
        PARAMETER,
        REGISTER
    }

    public static final Operand NAN = constant(Double.NaN);

    public static Operand constant(double value) {
        return new Operand(Kind.CONSTANT, 0, value, false, null);
    }

    static Operand truth(boolean value) {
        return new Operand(Kind.CONSTANT, 0, value ? 1 : 0, true, value ? BigFraction.ONE : BigFraction.ZERO);
    }

    static Operand exact(BigFraction value, double nearest) {
        return new Operand(Kind.CONSTANT, 0, nearest, false, value);
    }

    static Operand whole(int value) {
        return exact(BigFraction.of(value), value);
    }

    public static Operand parameter(int index) {
        return new Operand(Kind.PARAMETER, index, 0, false, null);
    }

    public static Operand register(int index) {
        return new Operand(Kind.REGISTER, index, 0, false, null);
    }

    /** Returns this operand marked as a truth value, or as a number. Its value does not change. */
    Operand asTruth(boolean truth) {
        return truth == isTruth ? this : new Operand(kind, index, constant, truth, exact);
    }

    /** Whether this is an exact constant with the given truth value. */
    boolean isKnownToBe(boolean truth) {
        return exact != null && (exact.signum() != 0) == truth;
    }

    double read(double[] parameters, double[] registers) {
        return kind == Kind.CONSTANT ? constant : kind == Kind.REGISTER ? registers[index] : parameters[index];
    }
}
