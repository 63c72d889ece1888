package dev.phrasebook.internal.eval;

import dev.phrasebook.model.Expr;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** What a user says that a name or a symbol means. */
public sealed interface Definition {
    /** A lambda, or for a constant any formula. */
    record ByFormula(Expr<?> formula) implements Definition {}

    /** Java code. */
    sealed interface ByCode extends Definition permits OfOne, OfTwo, JavaFunction {
        int arity();
    }

    record OfOne(DoubleUnaryOperator code) implements ByCode {
        @Override
        public int arity() {
            return 1;
        }
    }

    record OfTwo(DoubleBinaryOperator code) implements ByCode {
        @Override
        public int arity() {
            return 2;
        }
    }

    static ByCode ofMany(int arity, ToDoubleFunction<double[]> code) {
        return new JavaFunction(arity, code);
    }
}
