package dev.phrasebook.internal.eval;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.objectweb.asm.Opcodes;

/** The four operations that compile to a single JVM instruction instead of a call. */
public enum Arithmetic implements DoubleBinaryOperator {
    ADD(Opcodes.DADD),
    SUBTRACT(Opcodes.DSUB),
    MULTIPLY(Opcodes.DMUL),
    DIVIDE(Opcodes.DDIV);

    /** Unary minus. It is one shared object, so that a graph can recognise a negation by its function. */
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
