package dev.phrasebook.math;

import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.cd.piece1.Piecewise;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A piecewise definition. "a if P, and b otherwise" is {@code piecewise(piece(a, P), otherwise(b))}.
 *
 * <pre>{@code
 * Cases abs = Cases.match(when(lt(x, 0), minus(x)).otherwise(x)).orElseThrow();
 * abs.branches().get(0).condition();   // Optional[x < 0]
 * abs.otherwise();                     // Optional[x]
 * }</pre>
 *
 * @param branches the lines in the order in which they are written, including any "otherwise"
 * @see CasesBuilder
 */
public record Cases(List<Branch> branches) implements Construct {
    public Cases {
        branches = List.copyOf(branches);
    }

    /** Matches a {@code piecewise} whose arguments are all {@link Branch}es. The result is empty for anything else. */
    public static Optional<Cases> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<Cases> match(Expr<?> expr, Matching matching) {
        if (!(expr instanceof Piecewise piecewise)) {
            return Optional.empty();
        }
        List<Branch> branches = new ArrayList<>();
        for (Expr<?> piece : piecewise.pieces()) {
            Optional<Branch> branch = Branch.match(matching.open(piece));
            if (branch.isEmpty()) {
                return Optional.empty();
            }
            branches.add(branch.get());
        }
        return Optional.of(new Cases(branches));
    }

    @Override
    public Expr<?> toExpr() {
        return Piece1.piecewise(branches.stream().map(Branch::toExpr).toList());
    }

    Cases mapParts(PartMapper parts) {
        return new Cases(branches.stream().map(branch -> branch.mapParts(parts)).toList());
    }

    /** Returns the value of the first branch that has no condition, even if that branch is not the last. */
    public Optional<Expr<?>> otherwise() {
        return branches.stream()
                .filter(branch -> branch.condition().isEmpty())
                .findFirst()
                .map(Branch::value);
    }
}
