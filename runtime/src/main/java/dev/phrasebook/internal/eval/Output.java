package dev.phrasebook.internal.eval;

import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Receives the operations of a {@link Translation}. For one formula it is a {@link ProgramBuilder}; for a system of
 * equations it builds a graph. Each method returns the operand that holds the operation's result.
 *
 * <p>A program allocates its registers as a stack. Call {@link #mark} before writing an operation's operands, and pass
 * the mark with the operation. The result then goes into that register, and all higher ones are freed.
 *
 * <p>The parameter {@code operator} is the symbol that the function implements. A graph uses it to find the derivative.
 */
public interface Output {
    /** One branch of a choice. It is taken if its condition has the given truth value. */
    record Case(Supplier<Operand> condition, boolean truth, Supplier<Operand> value) {}

    /** The values that the index of a loop takes. */
    sealed interface Range {
        /** {@code count} consecutive integers, starting at {@code first}. */
        record Integers(Operand first, Operand count) implements Range {}

        /** The distinct members of a listed set, in ascending order. */
        record Members(List<Operand> listed) implements Range {}
    }

    /** Returns the first free register. An output with no registers returns 0. */
    default int mark() {
        return 0;
    }

    /**
     * Frees the temporary registers from the mark on. A value that is in one of them is kept, in the mark's register.
     */
    default Operand settle(int mark, Operand value) {
        return value;
    }

    Operand unary(int mark, Expr<?> operator, DoubleUnaryOperator function, Operand operand);

    Operand binary(int mark, Expr<?> operator, DoubleBinaryOperator function, Operand left, Operand right);

    /** Writes a call of the Java code that the user gave for a function or a symbol. */
    Operand call(Expr<?> called, Definition.ByCode code, List<Operand> operands);

    /**
     * Writes a choice, whose value is that of the first case that holds. Every supplier is called once, in order, to
     * write its operations. At run time only the needed ones are executed.
     */
    Operand firstThatHolds(List<Case> cases, Supplier<Operand> otherwise);

    /** Writes a sum or a product. {@code term} is called once to write the body, given the operand for the index. */
    Operand loop(SumOrProduct.Kind kind, Range range, UnaryOperator<Operand> term);
}
