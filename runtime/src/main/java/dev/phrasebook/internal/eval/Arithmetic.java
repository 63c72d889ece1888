package dev.phrasebook.internal.eval;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.objectweb.asm.Opcodes;

/** The operations for which the JVM has an instruction. */
public enum Arithmetic implements DoubleBinaryOperator {
    ADD(Opcodes.DADD),
    SUBTRACT(Opcodes.DSUB),
    MULTIPLY(Opcodes.DMUL),
    DIVIDE(Opcodes.DDIV);

    public static final DoubleUnaryOperator NEGATE = x -> -x;

    final int opcode;

    Arithmetic(int opcode) {
        this.opcode = opcode;
    }

    @Override
    public double applyAsDouble(double left, double right) {
        return switch (this) {
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
        };
    }
}
