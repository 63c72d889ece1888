package dev.phrasebook.internal.message;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name for a "did you mean" message. */
public final class Spelling {
    private static final int MOST_TYPOS = 3;
    private static final int LETTERS_PER_TYPO = 3;

    private Spelling() {}

    /**
     * Returns the candidate with the fewest typos between it and the word, if there are few enough: one for every three
     * letters, at least one and at most three. In a tie, one that the word starts with wins, so "sine" gives "sin".
     */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        int allowed = Math.min(MOST_TYPOS, Math.max(1, word.length() / LETTERS_PER_TYPO));
        return candidates.stream()
                // The lengths are compared first, since the word may be huge.
                .filter(candidate ->
                        Math.abs(word.length() - candidate.length()) <= allowed && distance(word, candidate) <= allowed)
                .min(Comparator.<String>comparingInt(candidate -> distance(word, candidate))
                        .thenComparingInt(candidate -> word.startsWith(candidate) ? -candidate.length() : 1)
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** The number of typos between two words: letters added, dropped, changed or swapped. Case is ignored. */
    public static int distance(String first, String second) {
        return new DamerauLevenshteinDistance().apply(first.toLowerCase(Locale.ROOT), second.toLowerCase(Locale.ROOT));
    }
}
