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

/** Walks the terms of a formula at which a pattern could match, and those around them. */
abstract class PatternWalker<R> extends TermWalker<R> {
    private final Matcher matcher;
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

    final <T> List<T> matchesOnEntering(Expr<?> term, Function<Match, Optional<T>> accept) {
        return isSkipped(term, 0) ? List.of() : matcher.matches(term, accept);
    }

    /** The matches at the term that the walk is leaving, whose parts may have been replaced. */
    final <T> List<T> matchesOnLeaving(Expr<?> term, Function<Match, Optional<T>> accept) {
        return isSkipped(term, 1) ? List.of() : matcher.matches(term, accept);
    }

    /** As in {@link Rewrites#replace}, a variable is not matched alone where it is bound. */
    private boolean isSkipped(Expr<?> term, int levelsToParent) {
        return (term instanceof Bindable variable && scope().binds(variable.name()))
                || isNestedInSameOperator(term, levelsToParent);
    }

    /** The b * c of {@code a * (b * c)} is matched as two of three operands, and not again by itself. */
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
