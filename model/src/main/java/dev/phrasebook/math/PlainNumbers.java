package dev.phrasebook.math;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Converts Java numbers to expressions, for the generated overloads of {@code Maths} such as {@code power(x, 2)}. */
final class PlainNumbers {
    private PlainNumbers() {}

    static Expr<? extends Sort.Arithmetic> toExpr(Number number) {
        if (number instanceof Integer || number instanceof Long || number instanceof Short || number instanceof Byte) {
            return Literals.integer(number.longValue());
        }
        if (number instanceof Double || number instanceof Float) {
            // A float goes through its text, since widening 0.1f would give 0.10000000149011612.
            return Literals.real(
                    number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue());
        }
        if (number instanceof BigInteger whole) {
            return Literals.integer(whole);
        }
        if (number instanceof BigDecimal decimal) {
            return Literals.decimal(decimal);
        }
        throw new IllegalArgumentException("the exact value of a "
                + number.getClass().getName() + " is not known; give a long, a double, a BigInteger or a BigDecimal");
    }

    @SuppressWarnings("unchecked") // Java makes no array of a generic type.
    static Expr<? extends Sort.Arithmetic>[] toExpr(Number[] numbers) {
        return (Expr<? extends Sort.Arithmetic>[])
                Stream.of(numbers).map(PlainNumbers::toExpr).toArray(Expr<?>[]::new);
    }

    static List<Expr<? extends Sort.Arithmetic>> toList(Number first, Number[] rest) {
        return toList(first, toExpr(rest));
    }

    /** Joins a number and further operands. The signature of the calling overload ensures that those are arithmetic. */
    static List<Expr<? extends Sort.Arithmetic>> toList(Number first, Expr<?>[] rest) {
        List<Expr<? extends Sort.Arithmetic>> all = new ArrayList<>(List.of(toExpr(first)));
        Stream.of(rest).forEach(operand -> all.add(operand.asArithmetic()));
        return all;
    }
}
