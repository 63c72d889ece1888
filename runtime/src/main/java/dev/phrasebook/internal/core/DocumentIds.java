package dev.phrasebook.internal.core;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ids of the document into which formulas are written: those that are made up for sharing, and those that are kept. */
public final class DocumentIds {
    private static final Pattern LIKE_OURS = Pattern.compile("t([1-9]\\d{0,17})");

    private final Set<String> reserved = new HashSet<>(0);
    private long last;
    private TermIds kept = TermIds.NONE;

    /** A new id for a shared term: t1, t2 and so on, skipping those that the document has. */
    public String fresh() {
        do {
            last++;
        } while (reserved.contains("t" + last));
        return "t" + last;
    }

    /** Notes an id of the document's own, and says whether it is one that has been made up already. */
    public boolean reserve(String id) {
        Matcher number = LIKE_OURS.matcher(id);
        return number.matches() && reserved.add(id) && Long.parseLong(number.group(1)) <= last;
    }

    /** Those of the formula that is being written. */
    public TermIds kept() {
        return kept;
    }

    public void keep(TermIds ofFormula) {
        kept = ofFormula;
    }
}
