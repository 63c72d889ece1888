package dev.phrasebook.math;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Builds a piecewise definition of a number. Start with {@code Maths.when}, and finish with {@code otherwise} or
 * {@link #otherwiseUndefined}.
 *
 * <pre>{@code
 * var sign = when(lt(x, 0), -1).when(gt(x, 0), 1).otherwise(0);
 * }</pre>
 *
 * <p>A builder is immutable: each {@code when} returns a new one. For values that are not numbers, construct a
 * {@link Cases} directly.
 */
public final class CasesBuilder {
    static final CasesBuilder EMPTY = new CasesBuilder(List.of());

    private final List<Branch> branches;

    private CasesBuilder(List<Branch> branches) {
        this.branches = branches;
    }

    /** Returns a builder with one more case: the value, if the condition holds. */
    public CasesBuilder when(Expr<? extends Sort.Truth> condition, Expr<? extends Sort.Arithmetic> value) {
        return with(new Branch(value, Optional.of(condition), List.of()));
    }

    /**
     * Returns a builder with one more case, whose value is a Java number.
     *
     * @throws IllegalArgumentException if the value is not a boxed primitive, a {@code BigInteger} or a
     *     {@code BigDecimal}
     */
    public CasesBuilder when(Expr<? extends Sort.Truth> condition, Number value) {
        return when(condition, PlainNumbers.toExpr(value));
    }

    /** Finishes the definition with the value to use if no condition holds. */
    public Expr<Sort.Arithmetic> otherwise(Expr<? extends Sort.Arithmetic> value) {
        return with(new Branch(value, Optional.empty(), List.of())).otherwiseUndefined();
    }

    /**
     * Finishes the definition with a Java number to use if no condition holds.
     *
     * @throws IllegalArgumentException if the value is not a boxed primitive, a {@code BigInteger} or a
     *     {@code BigDecimal}
     */
    public Expr<Sort.Arithmetic> otherwise(Number value) {
        return otherwise(PlainNumbers.toExpr(value));
    }

    /** Finishes the definition, leaving it undefined where no condition holds. */
    public Expr<Sort.Arithmetic> otherwiseUndefined() {
        return new Cases(branches).toExpr().asArithmetic();
    }

    private CasesBuilder with(Branch next) {
        return new CasesBuilder(
                Stream.concat(branches.stream(), Stream.of(next)).toList());
    }
}
