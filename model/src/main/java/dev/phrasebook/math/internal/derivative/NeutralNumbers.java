package dev.phrasebook.math.internal.derivative;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Minus;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.Times;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.function.Function;

/**
 * Simplifies {@code s^1}, {@code 1 * x}, {@code x + 0} and the like, which appear when a call such as
 * {@code hill(s, k, 1)} is inlined.
 *
 * <p>Unlike {@link TidyProduct}, it reorders nothing. Another order could round differently, and so select another case
 * of a piecewise.
 */
final class NeutralNumbers {
    private NeutralNumbers() {}

    /** Simplifies the inlined body of a call, but only if one of the call's arguments is 0 or 1. */
    static Expr<?> removeFrom(Expr<?> body, List<Expr<?>> arguments) {
        return arguments.stream().anyMatch(argument -> is(0, argument) || is(1, argument))
                ? body.rewrite(NeutralNumbers::shortened)
                : body;
    }

    private static Expr<?> shortened(Expr<?> term) {
        if (term instanceof Power power) {
            return Tidy.power(power.base(), power.exponent());
        }
        if (term instanceof Times product) {
            return product.factors().stream().anyMatch(factor -> is(0, factor))
                    ? Tidy.ZERO
                    : without(1, product.factors(), Arith1::times);
        }
        if (term instanceof Plus sum) {
            return without(0, sum.terms(), Arith1::plus);
        }
        if (term instanceof Divide quotient && is(1, quotient.divisor())) {
            return quotient.dividend();
        }
        return term instanceof Minus difference && is(0, difference.subtrahend()) ? difference.minuend() : term;
    }

    /** Builds a sum or product without the operands that equal its neutral element. */
    private static Expr<?> without(
            int neutral,
            List<Expr<? extends Sort.Arithmetic>> operands,
            Function<List<Expr<? extends Sort.Arithmetic>>, Expr<?>> operation) {
        List<Expr<? extends Sort.Arithmetic>> kept =
                operands.stream().filter(operand -> !is(neutral, operand)).toList();
        if (kept.isEmpty()) {
            return Coefficient.of(neutral).toExpr();
        }
        return kept.size() == 1 ? kept.get(0) : operation.apply(kept);
    }

    private static boolean is(int whole, Expr<?> term) {
        Coefficient number = Coefficient.of(term);
        return number != null && number.is(whole);
    }
}
