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

/** The sum of E for k from a to b is {@code sum(integer_interval(a, b), lambda[k -> E])}, and a product is alike. */
public record SumOrProduct(Kind kind, BoundExpression term, Domain domain) implements Construct {
    /** How the terms are combined. */
    public enum Kind {
        SUM,
        PRODUCT
    }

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
