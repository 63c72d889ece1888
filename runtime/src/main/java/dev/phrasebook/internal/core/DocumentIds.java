package dev.phrasebook.internal.core;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tracks the {@code id} attributes of a document that is being written. It generates ids for shared terms that do not
 * clash with the document's own, and holds the ids that the current formula had in the input.
 */
public final class DocumentIds {
    /** Matches the ids that {@link #fresh} can generate. No other id can clash, so no other is remembered. */
    private static final Pattern GENERATED_ID = Pattern.compile("t([1-9]\\d{0,17})");

    private final Set<String> reserved = new HashSet<>(0);
    private long last;
    private TermIds kept = TermIds.NONE;

    /** Generates an id for a shared term: t1, t2 and so on, skipping those that are reserved. */
    public String fresh() {
        do {
            last++;
        } while (reserved.contains("t" + last));
        return "t" + last;
    }

    /**
     * Reserves an id that the document already has, so that {@link #fresh} skips it.
     *
     * @return true if it is too late, because {@link #fresh} has already generated this id
     */
    public boolean reserve(String id) {
        Matcher number = GENERATED_ID.matcher(id);
        return number.matches() && reserved.add(id) && Long.parseLong(number.group(1)) <= last;
    }

    /** The ids that the current formula had in the input, which the writer should put back. */
    public TermIds kept() {
        return kept;
    }

    public void keep(TermIds ofFormula) {
        kept = ofFormula;
    }
}
