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

    /** Returns these pairs with a new innermost pair. */
    BoundPairs with(String inPattern, String inTerm, boolean isPrivate) {
        return new BoundPairs(this, inPattern, inTerm, isPrivate);
    }

    /** Returns whether {@code patternName} is bound in the pattern here, or {@code termName} in the term. */
    boolean bindsEither(String patternName, String termName) {
        return innermost(patternName, termName) != null;
    }

    /** Returns whether the two variables are bound by corresponding constructs, and neither is shadowed. */
    boolean arePaired(String patternName, String termName) {
        BoundPairs pair = innermost(patternName, termName);
        return pair != null && pair.inPattern.equals(patternName) && pair.inTerm.equals(termName);
    }

    /**
     * Renames each private variable in the term to the {@link VariableNames#placeholder} of its partner in the pattern,
     * so that terms found under different bindings can be compared.
     */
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
