package dev.phrasebook.processor.internal.read;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that was probably meant. */
public final class Suggestions {
    private Suggestions() {}

    /** The nearest candidate, if it is near enough to be a slip. Letter case counts for nothing. */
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

    /** The end of a message: the question, or else the remedy. */
    public static String didYouMean(String word, Collection<String> candidates, String otherwise) {
        return nearest(word, candidates)
                .map(near -> "; did you mean " + near + "?")
                .orElse("; " + otherwise);
    }
}
