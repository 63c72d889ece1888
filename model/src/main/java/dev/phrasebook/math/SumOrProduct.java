package dev.phrasebook.math;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Product;
import dev.phrasebook.cd.arith1.Sum;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/**
 * A sum Σ or a product ∏ over a range. The sum of E for k from a to b is
 * {@code sum(integer_interval(a, b), lambda[k -> E])}, and a product has {@code product} in place of {@code sum}.
 *
 * <pre>{@code
 * SumOrProduct squares = SumOrProduct.match(sum(power(k, 2), k, 1, n)).orElseThrow();
 * squares.term().expression();            // k^2
 * Bounds.match(squares.domain().set());   // the INTEGERS from 1 to n
 * }</pre>
 *
 * @param kind sum or product
 * @param term E, with the index k
 * @param domain the set that k ranges over, with any condition on k
 */
public record SumOrProduct(Kind kind, BoundExpression term, Domain domain) implements Construct {
    /** Whether the terms are added or multiplied. */
    public enum Kind {
        SUM,
        PRODUCT
    }

    /**
     * Matches an application of {@code sum} or {@code product}. The result is empty for anything else, such as a + b.
     */
    public static Optional<SumOrProduct> match(Expr<?> expr) {
        return match(expr, Matching.EXACT);
    }

    static Optional<SumOrProduct> match(Expr<?> expr, Matching matching) {
        if (expr instanceof Sum sum) {
            return Optional.of(of(Kind.SUM, sum.summand(), sum.range(), matching));
        }
        return expr instanceof Product product
                ? Optional.of(of(Kind.PRODUCT, product.factor(), product.range(), matching))
                : Optional.empty();
    }

    @Override
    public Expr<? extends Sort.Arithmetic> toExpr() {
        Expr<? extends Sort.Set> range = domain.toSet(term.variables());
        return kind == Kind.SUM ? Arith1.sum(range, term.toFunction()) : Arith1.product(range, term.toFunction());
    }

    SumOrProduct mapParts(PartMapper parts) {
        Domain range = domain.mapParts(parts, CollectionKind.SET);
        return new SumOrProduct(kind, term.mapAsPrivate(parts, SortName.ARITHMETIC, "the term"), range);
    }

    private static SumOrProduct of(Kind kind, Expr<?> function, Expr<? extends Sort.Set> range, Matching matching) {
        BoundExpression term = BoundExpression.of(function, matching);
        return new SumOrProduct(kind, term, Domain.of(range, term.variables(), matching));
    }
}
