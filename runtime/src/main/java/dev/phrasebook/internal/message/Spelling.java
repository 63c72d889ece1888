package dev.phrasebook.internal.message;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Finds the word that was probably meant. */
public final class Spelling {
    private Spelling() {}

    /** The nearest candidate, if it is near enough to be a slip. Case counts for nothing. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        int best = Math.min(3, Math.max(1, word.length() / 3)) + 1;
        String nearest = null;
        for (String candidate : new TreeSet<>(candidates)) {
            int distance = Math.abs(word.length() - candidate.length()) < best ? distance(word, candidate) : best;
            // Of two that are equally near, one that the word starts with is likelier: "sine" for "sin".
            if (distance < best || (distance == best && nearest != null && word.startsWith(candidate))) {
                best = distance;
                nearest = candidate;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    public static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] beforeLast = new int[0];
        int[] last = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                row[j] = Math.min(
                        Math.min(last[j], row[j - 1]) + 1, last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
                }
            }
            beforeLast = last;
            last = row;
        }
        return last[b.length()];
    }
}
