package dev.phrasebook.internal.eval;

import dev.phrasebook.model.Expr;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The definition of a function or a symbol, as a formula or as Java code. */
public sealed interface Definition {
    /** A lambda for a function, or any other formula for a constant. */
    record ByFormula(Expr<?> formula) implements Definition {}

    /** Java code that the user supplied. */
    sealed interface ByCode extends Definition permits OfOne, OfTwo, JavaFunction {
        int arity();
    }

    /** Java code of one argument. */
    record OfOne(DoubleUnaryOperator code) implements ByCode {
        @Override
        public int arity() {
            return 1;
        }
    }

    /** Java code of two arguments. */
    record OfTwo(DoubleBinaryOperator code) implements ByCode {
        @Override
        public int arity() {
            return 2;
        }
    }

    /** Wraps Java code that takes its arguments in an array. */
    static ByCode ofMany(int arity, ToDoubleFunction<double[]> code) {
        return new JavaFunction(arity, code);
    }
}
