package dev.phrasebook.internal.eval;

import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * An output that discards everything. A dry run uses it to visit every part of a formula, either to count the nodes or
 * to find the names that the formula uses.
 */
public final class DryRunOutput implements Output {
    @Override
    public Operand unary(int mark, Expr<?> operator, DoubleUnaryOperator function, Operand operand) {
        return Operand.NAN;
    }

    @Override
    public Operand binary(int mark, Expr<?> operator, DoubleBinaryOperator function, Operand left, Operand right) {
        return Operand.NAN;
    }

    @Override
    public Operand call(Expr<?> called, Definition.ByCode code, List<Operand> operands) {
        return Operand.NAN;
    }

    @Override
    public Operand firstThatHolds(List<Case> cases, Supplier<Operand> otherwise) {
        for (Case line : cases) {
            Operand unusedCondition = line.condition().get();
            Operand unusedValue = line.value().get();
        }
        Operand unusedOtherwise = otherwise.get();
        return Operand.NAN;
    }

    @Override
    public Operand loop(SumOrProduct.Kind kind, Range range, UnaryOperator<Operand> term) {
        return term.apply(Operand.NAN);
    }
}
