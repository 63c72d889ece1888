package dev.phrasebook.processor.internal.read;

import java.util.function.Consumer;

/**
 * Where the faults of dictionary files go. Reading goes on after each, so that one run shows all.
 *
 * @param mildWarnings receives faults that an earlier release let pass, and that therefore must not fail a build
 */
public record Findings(
        Consumer<String> errors, Consumer<String> warnings, Consumer<String> mildWarnings, Consumer<String> notes) {
    /** Mild warnings go to the notes, which {@code -Werror} lets pass. */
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

    /** For what is legal but probably not meant. A warning would fail a build with {@code -Werror}. */
    public void note(String file, int line, String text) {
        notes.accept(file + ":" + line + ": " + text);
    }
}
