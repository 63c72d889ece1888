package dev.phrasebook.math.internal.derivative;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.Quantification;
import dev.phrasebook.math.RestrictedQuantification;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Checks that a formula can be differentiated. A truth value, a set or a function is rejected, because the rules would
 * give 0 for it, and hide the mistake.
 */
final class Differentiable {
    private Differentiable() {}

    /** Throws {@link IllegalArgumentException} if the formula is known not to be a number. */
    static void require(Expr<?> formula) {
        SortName sort = sortOf(formula);
        if (sort == SortName.TRUTH) {
            throw new IllegalArgumentException(
                    "a truth value has no derivative; for an equation, differentiate its right side, which the rule '?a == ?b -> ?b' gives");
        }
        if (sort == SortName.FUNCTION) {
            throw new IllegalArgumentException(
                    "a function has no derivative by a variable; differentiate a call of it");
        }
        if (sort == SortName.SET) {
            throw new IllegalArgumentException("a set has no derivative");
        }
    }

    /**
     * Turns a truth value P into "1 if P, and 0 otherwise". The derivative of {@code (x > 0) * x} is the factor
     * {@code x > 0}, which must still be a number when it stands alone.
     */
    static Expr<?> asNumber(Expr<?> derivative) {
        return isTruth(derivative) ? Tidy.either(Tidy.ONE, derivative, Tidy.ZERO) : derivative;
    }

    static boolean isTruth(Expr<?> term) {
        return sortOf(term) == SortName.TRUTH;
    }

    /**
     * Returns the sort of a formula, or {@code UNKNOWN} if it may be a number. A piecewise has a sort only if all its
     * values have the same one.
     */
    private static SortName sortOf(Expr<?> formula) {
        Deque<Expr<?>> pending = new ArrayDeque<>(List.of(formula));
        Set<Expr<?>> seen = new HashSet<>();
        SortName common = null;
        while (!pending.isEmpty()) {
            Expr<?> value = pending.pop();
            Construct construct = Construct.of(value);
            if (construct instanceof Cases cases) {
                cases.branches().stream().map(Branch::value).filter(seen::add).forEach(pending::push);
                continue;
            }
            SortName sort = sortOf(value, construct);
            if (sort == SortName.ARITHMETIC || sort == SortName.UNKNOWN || (common != null && sort != common)) {
                return SortName.UNKNOWN;
            }
            common = sort;
        }
        return common == null ? SortName.UNKNOWN : common;
    }

    private static SortName sortOf(Expr<?> term, Construct construct) {
        if (construct instanceof Chain
                || construct instanceof Quantification
                || construct instanceof RestrictedQuantification) {
            return SortName.TRUTH;
        }
        Expr<?> bare = Attribution.strip(term);
        Optional<Signature> signature = Optional.ofNullable(LeadingSymbol.ignoringAttributions(term))
                .flatMap(Symbol::declaration)
                .map(declared -> declared.signature());
        boolean isOperatorAlone = bare instanceof Symbol<?>
                && signature
                        .filter(known -> known.shape() == Signature.Shape.OPERATOR)
                        .isPresent();
        return bare instanceof Lambda || isOperatorAlone
                ? SortName.FUNCTION
                : signature.map(Signature::result).orElse(SortName.UNKNOWN);
    }
}
