package dev.phrasebook.rewrite;

import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Implements {@link Pattern#findAll}: collects the matches in one formula, outer ones first. */
final class PatternSearch extends PatternWalker<Boolean> {
    private final List<Match> found = new ArrayList<>();

    PatternSearch(Pattern<?> pattern, StepBudget budget) {
        super(pattern, budget);
    }

    List<Match> in(Expr<?> formula) {
        walk(formula);
        return Collections.unmodifiableList(found);
    }

    @Override
    protected Decomposition enter(Expr<?> term) {
        found.addAll(matchesOnEntering(term, Optional::of));
        return super.enter(term);
    }

    @Override
    protected Boolean leave(Decomposition term, Part place, List<@Nullable Boolean> results) {
        return true;
    }
}
