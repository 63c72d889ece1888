package dev.phrasebook.processor.internal.read;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Suggests corrections for misspelt names. */
public final class Suggestions {
    private Suggestions() {}

    /**
     * Returns the closest candidate, if it is close enough for the word to be a typo: one edit for every three
     * characters, but at least one and at most three. Case is ignored.
     */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        DamerauLevenshteinDistance within = new DamerauLevenshteinDistance(Math.min(3, Math.max(1, word.length() / 3)));
        ToIntFunction<String> distance =
                candidate -> within.apply(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        return candidates.stream()
                .filter(candidate -> distance.applyAsInt(candidate) >= 0)
                .min(Comparator.comparingInt(distance)
                        .thenComparing(candidate -> !word.startsWith(candidate))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Returns the end of a message: "; did you mean X?" if a candidate is close, or else "; " and the given advice. */
    public static String didYouMean(String word, Collection<String> candidates, String otherwise) {
        return nearest(word, candidates)
                .map(near -> "; did you mean " + near + "?")
                .orElse("; " + otherwise);
    }
}
