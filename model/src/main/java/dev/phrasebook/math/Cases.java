package dev.phrasebook.math;

import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.cd.piece1.Piecewise;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A definition by cases: a if P, else b is {@code piecewise(piece(a, P), otherwise(b))}. */
public record Cases(List<Branch> branches) implements Construct {
    public Cases {
        branches = List.copyOf(branches);
    }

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

    /** The value for when no condition holds, wherever it stands. */
    public Optional<Expr<?>> otherwise() {
        return branches.stream()
                .filter(branch -> branch.condition().isEmpty())
                .findFirst()
                .map(Branch::value);
    }
}
