package dev.phrasebook.rewrite;

import dev.phrasebook.math.internal.replace.Renaming;
import dev.phrasebook.model.Expr;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the variables that a pattern binds around one of its parts with those that the term binds there. Matching
 * {@code sum(k^2, k, 1, n)} with {@code sum(i^2, i, 1, n)} pairs k with i within the square.
 */
final class BoundPairs {
    static final BoundPairs NONE = new BoundPairs(null, "", "", false);

    private final @Nullable BoundPairs outer;
    private final String inPattern;
    private final String inTerm;
    private final boolean isPrivate;

    private BoundPairs(@Nullable BoundPairs outer, String inPattern, String inTerm, boolean isPrivate) {
        this.outer = outer;
        this.inPattern = inPattern;
        this.inTerm = inTerm;
        this.isPrivate = isPrivate;
    }

    BoundPairs with(String inPattern, String inTerm, boolean isPrivate) {
        return new BoundPairs(this, inPattern, inTerm, isPrivate);
    }

    /** Whether the pattern binds its variable here, or the term binds its own. */
    boolean bindsEither(String patternName, String termName) {
        return innermost(patternName, termName) != null;
    }

    /** Whether both variables are bound by the same construct. */
    boolean arePaired(String patternName, String termName) {
        BoundPairs pair = innermost(patternName, termName);
        return pair != null && pair.inPattern.equals(patternName) && pair.inTerm.equals(termName);
    }

    /** The term with a {@link VariableNames#placeholder} for each private variable, so that terms from different places can be compared. */
    Expr<?> withPlaceholders(Expr<?> term) {
        if (outer == null) {
            return term;
        }
        Map<String, String> names = new HashMap<>();
        for (BoundPairs pair = this; pair != null; pair = pair.outer) {
            if (pair.isPrivate) {
                names.putIfAbsent(pair.inTerm, VariableNames.placeholder(pair.inPattern));
            }
        }
        return names.isEmpty() ? term : new Renaming(term, names).result();
    }

    private @Nullable BoundPairs innermost(String patternName, String termName) {
        for (BoundPairs pair = this; pair.outer != null; pair = pair.outer) {
            if (pair.inPattern.equals(patternName) || pair.inTerm.equals(termName)) {
                return pair;
            }
        }
        return null;
    }
}
