package dev.phrasebook.math.internal.replace;

import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.TermWalker;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the terms of a formula in pre-order. A compound term that is shared is listed once. */
public final class Subterms extends TermWalker<Boolean> {
    private final List<Expr<?>> found = new ArrayList<>();

    public List<Expr<?>> of(Expr<?> formula) {
        walk(formula);
        return found;
    }

    @Override
    protected Decomposition enter(Expr<?> term) {
        found.add(term);
        return super.enter(term);
    }

    @Override
    protected Boolean leave(Decomposition term, Part place, List<@Nullable Boolean> results) {
        return true;
    }
}
