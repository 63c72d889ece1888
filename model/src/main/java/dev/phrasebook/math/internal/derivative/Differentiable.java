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

/** Refuses to differentiate a formula that is known to be no number. The answer would be 0, and would hide the mistake. */
final class Differentiable {
    private Differentiable() {}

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

    /** The derivative of {@code (x > 0) * x} is the factor {@code x > 0}, which must still count as a number when it stands alone. */
    static Expr<?> asNumber(Expr<?> derivative) {
        return isTruth(derivative) ? Tidy.either(Tidy.ONE, derivative, Tidy.ZERO) : derivative;
    }

    static boolean isTruth(Expr<?> term) {
        return sortOf(term) == SortName.TRUTH;
    }

    /** Cases have the sort that all their values have. */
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
