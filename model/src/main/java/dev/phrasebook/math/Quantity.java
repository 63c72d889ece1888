package dev.phrasebook.math;

import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Numbers;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * A literal number in any {@link NumberForm}, with its units if it has any, such as 3 mV.
 *
 * <pre>{@code
 * Quantity half = Quantity.match(rational(1, 2)).orElseThrow();
 * half.form();          // RATIONAL
 * half.doubleValue();   // 0.5
 * }</pre>
 *
 * @param number the number, without attributions
 * @param units its units, which the tree holds as an attribution
 */
public record Quantity(Expr<? extends Sort.Arithmetic> number, Optional<Units> units) implements Construct {
    /**
     * Creates the quantity.
     *
     * @throws IllegalArgumentException if the number has no {@link NumberForm}
     */
    public Quantity {
        if (NumberForm.of(number).isEmpty()) {
            throw new IllegalArgumentException(number + " is not a number that is written out");
        }
    }

    /** Matches a literal number whose only attribution, if it has one, is its units. */
    public static Optional<Quantity> match(Expr<?> expr) {
        if (expr instanceof Attribution<?> attributed) {
            Optional<Units> units =
                    attributed.pairs().size() == 1 ? Units.of(attributed.pairs().get(0)) : Optional.empty();
            return units.isEmpty() ? Optional.empty() : of(attributed.target(), units);
        }
        return of(expr, Optional.empty());
    }

    @Override
    public Expr<? extends Sort.Arithmetic> toExpr() {
        return units.isEmpty()
                ? number
                : Exprs.attribute(number, List.of(units.get().toPair()));
    }

    /** Returns the way in which the number is written. */
    public NumberForm form() {
        return NumberForm.of(number).orElseThrow();
    }

    /**
     * Returns the nearest double, ignoring the units. For an exact value, pass {@link #number()} to {@link Numbers}.
     *
     * @throws ArithmeticException if the number has no value as a double, for example because it is complex
     */
    public double doubleValue() {
        return Numbers.toDouble(number)
                .orElseThrow(() -> new ArithmeticException(number + " has no value as a double"));
    }

    private static Optional<Quantity> of(Expr<?> number, Optional<Units> units) {
        return NumberForm.of(number).map(form -> new Quantity(number.asArithmetic(), units));
    }
}
