package dev.phrasebook.processor.internal.read;

import java.util.function.Consumer;

/** Where the faults of dictionary files go. Reading goes on after each, so that one run shows all. */
public record Findings(Consumer<String> errors, Consumer<String> warnings) {
    void error(String file, int line, String text) {
        errors.accept(file + ":" + line + ": " + text);
    }

    void warning(String file, int line, String text) {
        warnings.accept(file + ":" + line + ": " + text);
    }
}
