package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.PhrasebookException;
import java.util.HashSet;
import java.util.Set;

/** Prints the warnings and failures of one run, and derives its exit status. Only the main thread may use it. */
final class Messages {
    private final Console console;
    private final Set<String> said = new HashSet<>();
    private boolean failed;

    Messages(Console console) {
        this.console = console;
    }

    void warn(Diagnostic warning) {
        console.warn(warning);
    }

    void warnOnce(Diagnostic warning) {
        if (isNew(warning)) {
            warn(warning);
        }
    }

    void fail(PhrasebookException failure) {
        fail(String.valueOf(failure.getMessage()));
    }

    void fail(String message) {
        failed = true;
        console.report(message);
    }

    /** Records a diagnostic's message, and returns whether this is its first occurrence at any position. */
    boolean isNew(Diagnostic diagnostic) {
        return said.add(diagnostic.message());
    }

    int status() {
        return failed ? Main.BAD_INPUT : Main.DONE;
    }
}
