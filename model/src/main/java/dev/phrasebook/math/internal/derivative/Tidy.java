package dev.phrasebook.math.internal.derivative;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.nums1.E;
import dev.phrasebook.cd.transc1.Exp;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Builds powers, logarithms and piecewise expressions for a derivative, simplifying as it builds. {@link TidySum} and
 * {@link TidyProduct} do the same for sums and products.
 */
final class Tidy {
    static final Expr<Sort.Arithmetic> ZERO = Literals.integer(0).asArithmetic();
    static final Expr<Sort.Arithmetic> ONE = Literals.integer(1).asArithmetic();
    static final Expr<Sort.Arithmetic> TWO = Literals.integer(2).asArithmetic();

    private Tidy() {}

    static boolean isZero(Expr<?> term) {
        Coefficient number = Coefficient.ignoringUnits(term);
        return number != null && number.signum() == 0;
    }

    static TidyProduct product(Expr<?> first) {
        return new TidyProduct().times(first);
    }

    /** Builds a power, where x^0 is 1 and x^1 is x. */
    static Expr<?> power(Expr<?> base, Expr<?> exponent) {
        Coefficient number = Coefficient.ignoringUnits(exponent);
        if (number != null && (number.is(0) || number.is(1))) {
            return number.is(0) ? ONE : base;
        }
        return Arith1.power(base.asArithmetic(), exponent.asArithmetic());
    }

    /** Subtracts 1 from an exponent. */
    static Expr<?> minusOne(Expr<?> exponent) {
        Coefficient number = Coefficient.ignoringUnits(exponent);
        return number == null
                ? new TidySum().plus(exponent).minus(ONE).toExpr()
                : number.plus(Coefficient.MINUS_ONE).toExpr();
    }

    /** Builds a natural logarithm, where ln(exp(x)) is x, ln(e) is 1 and ln(1) is 0. */
    static Expr<?> ln(Expr<?> operand) {
        Expr<?> bare = Attribution.strip(operand);
        if (bare instanceof Exp exponential) {
            return exponential.operand();
        }
        return bare instanceof E ? ONE : bare.equals(ONE) ? ZERO : Transc1.ln(operand.asArithmetic());
    }

    /** Builds a piecewise of two cases: the value if the condition holds, and the last argument otherwise. */
    static Expr<?> either(Expr<?> value, Expr<?> condition, Expr<?> otherwise) {
        return cases(List.of(branch(value, condition), otherwise(otherwise)));
    }

    static Branch branch(Expr<?> value, Expr<?> condition) {
        return new Branch(value, Optional.of(condition.asTruth()), List.of());
    }

    static Branch otherwise(Expr<?> value) {
        return new Branch(value, Optional.empty(), List.of());
    }

    /** Applies a function to the value of each case, and keeps the conditions. Any "otherwise" moves to the end. */
    static Expr<?> mapValues(Cases cases, UnaryOperator<Expr<?>> change) {
        List<Branch> branches = new ArrayList<>();
        for (Branch branch : cases.branches()) {
            branch.condition().ifPresent(condition -> branches.add(branch(change.apply(branch.value()), condition)));
        }
        cases.otherwise().ifPresent(value -> branches.add(otherwise(change.apply(value))));
        return cases(branches);
    }

    /**
     * Builds a piecewise, in which any "otherwise" must come last. Cases just before it that have the same value are
     * left out. If all values are 0, or there are none, the result is 0.
     */
    static Expr<?> cases(List<Branch> given) {
        List<Branch> branches = new ArrayList<>(given);
        if (branches.size() == 2) {
            branches.replaceAll(branch -> withoutRepeatedTest(branch, given.get(0)));
        }
        if (branches.stream().allMatch(branch -> isZero(branch.value()))) {
            return ZERO;
        }
        Branch last = branches.get(branches.size() - 1);
        if (last.condition().isPresent()) {
            return new Cases(branches).toExpr();
        }
        List<Branch> needed = new ArrayList<>(branches);
        while (!needed.isEmpty() && needed.get(needed.size() - 1).value().equals(last.value())) {
            needed.remove(needed.size() - 1);
        }
        needed.add(last);
        return needed.size() == 1 ? last.value() : new Cases(needed).toExpr();
    }

    /**
     * Resolves a nested piecewise that tests the first branch's condition again:
     * {@code piecewise(0, c, piecewise(0, c, x))} becomes {@code piecewise(0, c, x)}. This arises when a second
     * derivative repeats the guard of the first.
     */
    private static Branch withoutRepeatedTest(Branch outer, Branch first) {
        List<Branch> inner = Cases.match(outer.value()).map(Cases::branches).orElse(List.of());
        boolean isRepeated = inner.size() == 2
                && first.condition().isPresent()
                && inner.get(0).condition().equals(first.condition())
                && inner.get(1).condition().isEmpty();
        if (!isRepeated) {
            return outer;
        }
        boolean holds = outer.condition().equals(first.condition());
        return new Branch(inner.get(holds ? 0 : 1).value(), outer.condition(), List.of());
    }
}
