package dev.phrasebook.math.internal.derivative;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Minus;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a sum as a person would write it: no zeros, like terms collected, and a subtraction for a negative term. So
 * {@code -y + x + 0 + x} becomes {@code 2 * x - y}.
 *
 * <p>It is mutable: {@code plus} and {@code minus} change this sum and return it.
 */
final class TidySum {
    /** How many levels of nested sums are flattened. */
    private static final int MOST_LEVELS = 8;

    /** Collected like terms: their factors, and the total of their coefficients. */
    private record Term(TidyProduct product, Coefficient coefficient) {
        Expr<Sort.Arithmetic> withoutSign() {
            return product.toExpr(coefficient.abs()).asArithmetic();
        }

        boolean isPositive() {
            return coefficient.signum() > 0;
        }
    }

    private final Map<Map<Expr<?>, Coefficient>, Term> byFactors = new LinkedHashMap<>();

    TidySum plus(Expr<?> term) {
        include(term, Coefficient.ONE, MOST_LEVELS);
        return this;
    }

    TidySum minus(Expr<?> term) {
        include(term, Coefficient.MINUS_ONE, MOST_LEVELS);
        return this;
    }

    boolean hasNoNegativeTerm() {
        return byFactors.values().stream().allMatch(term -> term.coefficient.signum() >= 0);
    }

    Expr<?> toExpr() {
        List<Term> terms = new ArrayList<>(byFactors.values());
        terms.removeIf(term -> term.coefficient.signum() == 0);
        if (terms.isEmpty()) {
            return Tidy.ZERO;
        }
        if (terms.size() > TidyProduct.MOST_MERGED) {
            return bySign(terms);
        }
        Term first = terms.stream().filter(Term::isPositive).findFirst().orElse(terms.get(0));
        terms.remove(first);
        List<Expr<? extends Sort.Arithmetic>> added = new ArrayList<>();
        added.add(first.product.toExpr(first.coefficient).asArithmetic());
        for (Term term : terms) {
            if (term.isPositive()) {
                added.add(term.withoutSign());
            } else {
                added = new ArrayList<>(List.of(Arith1.minus(joined(added), term.withoutSign())));
            }
        }
        return joined(added);
    }

    private void include(Expr<?> term, Coefficient sign, int levels) {
        boolean opens = levels > 0 && term.children().size() <= TidyProduct.MOST_MERGED;
        if (opens && term instanceof Plus sum) {
            sum.terms().forEach(inner -> include(inner, sign, levels - 1));
        } else if (opens && term instanceof Minus difference) {
            include(difference.minuend(), sign, levels - 1);
            include(difference.subtrahend(), sign.negate(), levels - 1);
        } else if (opens && term instanceof UnaryMinus negation) {
            include(negation.operand(), sign.negate(), levels - 1);
        } else if (!Tidy.isZero(term)) {
            TidyProduct product = new TidyProduct().times(sign).times(term);
            byFactors.merge(
                    product.factors(),
                    new Term(product, product.coefficient()),
                    (old, more) -> new Term(old.product, old.coefficient.plus(more.coefficient)));
        }
    }

    /**
     * Builds (a + b + …) - (c + d + …). Each subtraction nests one level deeper, so a long sum subtracts all its
     * negative terms at once.
     */
    private static Expr<?> bySign(List<Term> terms) {
        List<Expr<? extends Sort.Arithmetic>> added = new ArrayList<>();
        List<Expr<? extends Sort.Arithmetic>> subtracted = new ArrayList<>();
        terms.forEach(term -> (term.isPositive() ? added : subtracted).add(term.withoutSign()));
        if (subtracted.isEmpty()) {
            return joined(added);
        }
        return added.isEmpty()
                ? Arith1.unaryMinus(joined(subtracted))
                : Arith1.minus(joined(added), joined(subtracted));
    }

    private static Expr<? extends Sort.Arithmetic> joined(List<Expr<? extends Sort.Arithmetic>> terms) {
        return terms.size() == 1 ? terms.get(0) : Arith1.plus(terms);
    }
}
