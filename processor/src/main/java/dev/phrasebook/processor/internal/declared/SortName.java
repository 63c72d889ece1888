package dev.phrasebook.processor.internal.declared;

import java.util.Locale;

/** The sorts of the model. */
public enum SortName {
    TRUTH,
    ARITHMETIC,
    SET,
    FUNCTION,
    UNKNOWN;

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What a sentence calls a term of this sort. */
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
