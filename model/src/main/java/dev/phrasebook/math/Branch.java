package dev.phrasebook.math;

import dev.phrasebook.cd.piece1.Otherwise;
import dev.phrasebook.cd.piece1.Piece;
import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * One line of a piecewise definition ({@link Cases}). "E if P" is {@code piece(E, P)}, and "E otherwise" is
 * {@code otherwise(E)}.
 *
 * @param value E
 * @param condition P, or empty for "otherwise"
 * @param attributes the annotations on the line as a whole, usually none
 */
public record Branch(Expr<?> value, Optional<Expr<? extends Sort.Truth>> condition, List<Attribution.Pair> attributes)
        implements Construct {
    public Branch {
        attributes = List.copyOf(attributes);
    }

    /** Matches a {@code piece} or an {@code otherwise}, with at most one attribution around it. */
    public static Optional<Branch> match(Expr<?> expr) {
        return expr instanceof Attribution<?> attributed
                ? of(attributed.target(), attributed.pairs())
                : of(expr, List.of());
    }

    @Override
    public Expr<?> toExpr() {
        Expr<?> line = condition.isEmpty() ? Piece1.otherwise(value) : Piece1.piece(value, condition.get());
        return attributes.isEmpty() ? line : Exprs.attribute(line, attributes);
    }

    Branch mapParts(PartMapper parts) {
        return new Branch(
                parts.term(value, SortName.UNKNOWN, "this case"),
                condition.map(claim -> parts.truth(claim, "the condition")),
                attributes);
    }

    private static Optional<Branch> of(Expr<?> line, List<Attribution.Pair> attributes) {
        if (line instanceof Piece piece) {
            return Optional.of(new Branch(piece.value(), Optional.of(piece.condition()), attributes));
        }
        return line instanceof Otherwise rest
                ? Optional.of(new Branch(rest.value(), Optional.empty(), attributes))
                : Optional.empty();
    }
}
