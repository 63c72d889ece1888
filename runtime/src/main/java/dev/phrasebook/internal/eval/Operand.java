package dev.phrasebook.internal.eval;

/**
 * Where a program finds a value.
 *
 * @param isTruth whether people would call the value true or false. It is then 1 or 0
 */
record Operand(Kind kind, int index, double constant, boolean isTruth) implements Argument {
    enum Kind {
        CONSTANT,
        PARAMETER,
        REGISTER
    }

    static final Operand NAN = constant(Double.NaN);

    static Operand constant(double value) {
        return new Operand(Kind.CONSTANT, 0, value, false);
    }

    static Operand truth(boolean value) {
        return constant(value ? 1 : 0).asTruth(true);
    }

    static Operand parameter(int index) {
        return new Operand(Kind.PARAMETER, index, 0, false);
    }

    static Operand register(int index) {
        return new Operand(Kind.REGISTER, index, 0, false);
    }

    Operand asTruth(boolean truth) {
        return truth == isTruth ? this : new Operand(kind, index, constant, truth);
    }

    double read(double[] parameters, double[] registers) {
        return kind == Kind.CONSTANT ? constant : kind == Kind.REGISTER ? registers[index] : parameters[index];
    }
}
