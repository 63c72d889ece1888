package dev.phrasebook.internal.eval;

import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What a {@link Translation} writes its operations to: a {@link ProgramBuilder} for one formula, or the graph that holds the
 * equations of a system.
 *
 * <p>A program uses its registers as a stack. So note the {@link #mark} before an operation's operands are written: the result then
 * takes that register, and frees all above it. An operator is the symbol that a function stands for, by which its slope is found.
 */
public interface Output {
    /** One line of a choice. It holds if its condition has the given truth. */
    record Case(Supplier<Operand> condition, boolean truth, Supplier<Operand> value) {}

    /** What the index of a loop runs through. */
    sealed interface Range {
        /** So many integers, from the first on. */
        record Integers(Operand first, Operand count) implements Range {}

        /** The members of a set, each once and from the least up. */
        record Members(List<Operand> listed) implements Range {}
    }

    default int mark() {
        return 0;
    }

    /** A value that is safe from what is written next, with the registers that made it freed. */
    default Operand settle(int mark, Operand value) {
        return value;
    }

    Operand unary(int mark, Expr<?> operator, DoubleUnaryOperator function, Operand operand);

    Operand binary(int mark, Expr<?> operator, DoubleBinaryOperator function, Operand left, Operand right);

    /** Calls the Java code that the user gave for a name or a symbol. */
    Operand call(Expr<?> called, Definition.ByCode code, List<Operand> operands);

    /** The value of the first case that holds. Each supplier is asked once, in order, but only what is needed will be computed. */
    Operand firstThatHolds(List<Case> cases, Supplier<Operand> otherwise);

    /** A sum or a product. The term is asked once, for the operand that will hold each index in turn. */
    Operand loop(SumOrProduct.Kind kind, Range range, UnaryOperator<Operand> term);
}
