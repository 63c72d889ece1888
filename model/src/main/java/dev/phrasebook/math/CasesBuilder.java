package dev.phrasebook.math;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A number that is defined by cases, and not yet ended: {@code when(lt(x, 0), minus(x)).otherwise(x)}. Each step gives a
 * new builder. For values that are no numbers, make a {@link Cases}.
 */
public final class CasesBuilder {
    static final CasesBuilder EMPTY = new CasesBuilder(List.of());

    private final List<Branch> branches;

    private CasesBuilder(List<Branch> branches) {
        this.branches = branches;
    }

    /** Adds a case. */
    public CasesBuilder when(Expr<? extends Sort.Truth> condition, Expr<? extends Sort.Arithmetic> value) {
        return with(new Branch(value, Optional.of(condition), List.of()));
    }

    public CasesBuilder when(Expr<? extends Sort.Truth> condition, Number value) {
        return when(condition, PlainNumbers.toExpr(value));
    }

    /** Ends with the value for when no condition holds. */
    public Expr<Sort.Arithmetic> otherwise(Expr<? extends Sort.Arithmetic> value) {
        return with(new Branch(value, Optional.empty(), List.of())).otherwiseUndefined();
    }

    public Expr<Sort.Arithmetic> otherwise(Number value) {
        return otherwise(PlainNumbers.toExpr(value));
    }

    /** Ends with no value for when no condition holds. */
    public Expr<Sort.Arithmetic> otherwiseUndefined() {
        return new Cases(branches).toExpr().asArithmetic();
    }

    private CasesBuilder with(Branch next) {
        return new CasesBuilder(
                Stream.concat(branches.stream(), Stream.of(next)).toList());
    }
}
