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
}
