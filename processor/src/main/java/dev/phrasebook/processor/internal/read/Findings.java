package dev.phrasebook.processor.internal.read;

import java.util.function.Consumer;

/**
 * Receives messages about dictionary files, by severity. Reading continues after each, so that one run reports all.
 *
 * @param mildWarnings receives mistakes that an earlier release accepted, and that therefore must not fail a build
 */
public record Findings(
        Consumer<String> errors, Consumer<String> warnings, Consumer<String> mildWarnings, Consumer<String> notes) {
    /** Creates findings that treat mild warnings as notes, which do not fail a build under {@code -Werror}. */
    public Findings(Consumer<String> errors, Consumer<String> warnings, Consumer<String> notes) {
        this(errors, warnings, notes, notes);
    }

    void error(String file, int line, String text) {
        errors.accept(file + ":" + line + ": " + text);
    }

    void warning(String file, int line, String text) {
        warnings.accept(file + ":" + line + ": " + text);
    }

    public void mildWarning(String file, int line, String text) {
        mildWarnings.accept(file + ":" + line + ": " + text);
    }

    /** Reports something that is legal but probably unintended. A warning would fail a build under {@code -Werror}. */
    public void note(String file, int line, String text) {
        notes.accept(file + ":" + line + ": " + text);
    }
}
