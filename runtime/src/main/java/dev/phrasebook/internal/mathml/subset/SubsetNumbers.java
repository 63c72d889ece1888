package dev.phrasebook.internal.mathml.subset;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Numbers;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/** Rewrites a number into a form and with units that a subset allows. For example, 1/3 becomes a division in CellML. */
final class SubsetNumbers {
    private static final String DIMENSIONLESS = "dimensionless";

    private final MathmlSubset subset;
    private final Runnable onMissingUnits;

    SubsetNumbers(MathmlSubset subset, Runnable onMissingUnits) {
        this.subset = subset;
        this.onMissingUnits = onMissingUnits;
    }

    Expr<?> fit(Quantity quantity) {
        Expr<?> number = quantity.number();
        Optional<String> units = quantity.units().map(Units::name);
        Numeral numeral = Numeral.of(number, subset);
        if (numeral != null) {
            return new Quantity(numeral.toExpr().asArithmetic(), unitsFor(units)).toExpr();
        }
        if (number instanceof Rational fraction) {
            return Arith1.divide(
                    fit(fraction.numerator(), quantity.units()),
                    fit(fraction.denominator(), units.flatMap(name -> subset.units(DIMENSIONLESS))));
        }
        if (number instanceof FloatValue real) {
            Expr<? extends Sort.Arithmetic> constant = Double.isNaN(real.value())
                    ? Nums1.NAN
                    : real.value() > 0 ? Nums1.INFINITY : Arith1.unaryMinus(Nums1.INFINITY);
            // Only a <cn> can have units.
            return units.isEmpty() ? constant : Arith1.times(fit(Literals.integer(1), quantity.units()), constant);
        }
        throw subset.refusal(
                Numbers.toDouble(number).isPresent()
                        ? "has no number past the range of a double"
                        : "has only real numbers, and " + Fault.quote(number.toString()) + " is none");
    }

    private Expr<Sort.Arithmetic> fit(Expr<? extends Sort.Arithmetic> number, Optional<Units> units) {
        return fit(new Quantity(number, units)).asArithmetic();
    }

    private Optional<Units> unitsFor(Optional<String> given) {
        if (given.isEmpty()) {
            if (subset.isSbml()) {
                return Optional.empty();
            }
            onMissingUnits.run();
            return subset.units(DIMENSIONLESS);
        }
        String name = given.get();
        if (!subset.isIdentifier(name)) {
            throw subset.refusal("does not allow the name " + Fault.quote(name) + " for units");
        }
        return Optional.of(subset.units(name)
                .orElseThrow(() -> subset.refusal("cannot give a number units, such as " + Fault.quote(name))));
    }
}
