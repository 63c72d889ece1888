package dev.phrasebook.math;

import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Numbers;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/** A number in any of its forms, with its units if it has any: 3 mV. */
public record Quantity(Expr<? extends Sort.Arithmetic> number, Optional<Units> units) implements Construct {
    /**
     * Makes one.
     *
     * @throws IllegalArgumentException if the number has no {@link NumberForm}
     */
    public Quantity {
        if (NumberForm.of(number).isEmpty()) {
            throw new IllegalArgumentException(number + " is not a number that is written out");
        }
    }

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

    public NumberForm form() {
        return NumberForm.of(number).orElseThrow();
    }

    /**
     * The nearest double. {@link Numbers} gives exact values of {@link #number()}.
     *
     * @throws ArithmeticException if it has none, as a complex number has not
     */
    public double doubleValue() {
        return Numbers.toDouble(number)
                .orElseThrow(() -> new ArithmeticException(number + " has no value as a double"));
    }

    private static Optional<Quantity> of(Expr<?> number, Optional<Units> units) {
        return NumberForm.of(number).map(form -> new Quantity(number.asArithmetic(), units));
    }
}
