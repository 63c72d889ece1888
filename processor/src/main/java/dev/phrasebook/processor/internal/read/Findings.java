package dev.phrasebook.processor.internal.read;

import java.util.function.Consumer;

/** Where the faults of dictionary files go. Reading goes on after each, so that one run shows all. */
public record Findings(Consumer<String> errors, Consumer<String> warnings, Consumer<String> notes) {
    void error(String file, int line, String text) {
        errors.accept(file + ":" + line + ": " + text);
    }

    void warning(String file, int line, String text) {
        warnings.accept(file + ":" + line + ": " + text);
    }

    /** For what is legal but probably not meant. A warning would fail a build with {@code -Werror}. */
    void note(String file, int line, String text) {
        notes.accept(file + ":" + line + ": " + text);
    }
}
