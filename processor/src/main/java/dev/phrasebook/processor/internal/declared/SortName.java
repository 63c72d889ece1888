package dev.phrasebook.processor.internal.declared;

import java.util.Locale;

/**
 * A sort: the coarse type of a term. The constants mirror the model's {@code Sort}, which the processor cannot load.
 */
public enum SortName {
    TRUTH,
    ARITHMETIC,
    SET,
    FUNCTION,
    UNKNOWN;

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Describes the sort for use after "is" in a sentence: {@code a truth value}. */
    public String words() {
        return switch (this) {
            case TRUTH -> "a truth value";
            case ARITHMETIC -> "a number or the like";
            case SET -> "a set";
            case FUNCTION -> "a function";
            case UNKNOWN -> "of any sort";
        };
    }

    static SortName of(String text) {
        return valueOf(text.toUpperCase(Locale.ROOT));
    }
}
