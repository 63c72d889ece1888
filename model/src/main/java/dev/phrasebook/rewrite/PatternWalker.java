package dev.phrasebook.rewrite;

import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.TermWalker;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Walks a formula for a search or a rule, and offers its terms to a {@link Matcher}. It skips subtrees in which the
 * pattern cannot match.
 */
abstract class PatternWalker<R> extends TermWalker<R> {
    private final Matcher matcher;
    /** The pattern's operator if its operands match in any order, or else null. */
    private final @Nullable Symbol<?> unorderedOperator;

    private final Pattern<?> pattern;

    PatternWalker(Pattern<?> pattern, StepBudget budget) {
        this.matcher = new Matcher(pattern, scope(), budget);
        this.unorderedOperator = Operands.operatorOf(pattern.formula());
        this.pattern = pattern;
    }

    @Override
    protected final boolean walks(Part part) {
        return part.isTerm() && pattern.mayMatchIn(part.expr());
    }

    @Override
    protected final Object contextOf(Expr<?> term) {
        return List.of(isNestedInSameOperator(term, 0), scope().snapshot());
    }

    /** Returns the matches of a term that the walk is about to enter. */
    final <T> List<T> matchesOnEntering(Expr<?> term, Function<Match, Optional<T>> accept) {
        return isSkipped(term, 0) ? List.of() : matcher.matches(term, accept);
    }

    /** Returns the matches of the term that the walk is leaving, whose parts may have been replaced. */
    final <T> List<T> matchesOnLeaving(Expr<?> term, Function<Match, Optional<T>> accept) {
        return isSkipped(term, 1) ? List.of() : matcher.matches(term, accept);
    }

    /**
     * Returns whether a term is not matched by itself: a bound variable, as in {@link Rewrites#replace}, or a nested
     * operation.
     *
     * @param levelsToParent the index of the term's parent in {@link #enclosingTerms}: 0 on entering, 1 on leaving
     */
    private boolean isSkipped(Expr<?> term, int levelsToParent) {
        return (term instanceof Bindable variable && scope().binds(variable.name()))
                || isNestedInSameOperator(term, levelsToParent);
    }

    /**
     * Returns whether the term and its parent both have the pattern's operator. The b * c of {@code a * (b * c)} is
     * matched as two of three operands, and must not be matched again by itself.
     */
    private boolean isNestedInSameOperator(Expr<?> term, int levelsToParent) {
        return unorderedOperator != null
                && unorderedOperator.equals(Operands.operatorOf(term))
                && enclosingTerms()
                        .skip(levelsToParent)
                        .findFirst()
                        .filter(parent -> unorderedOperator.equals(Operands.operatorOf(parent)))
                        .isPresent();
    }
}
