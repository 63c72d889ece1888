package dev.phrasebook.internal.eval;

import dev.phrasebook.model.Expr;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** What a user says that a name or a symbol means. */
public sealed interface Definition permits Definition.ByFormula, Definition.OfOne, Definition.OfTwo, JavaFunction {
    /** A lambda, or for a constant any formula. */
    record ByFormula(Expr<?> formula) implements Definition {}

    record OfOne(DoubleUnaryOperator code) implements Definition {}

    record OfTwo(DoubleBinaryOperator code) implements Definition {}

    static Definition ofMany(int arity, ToDoubleFunction<double[]> code) {
        return new JavaFunction(arity, code);
    }
}
