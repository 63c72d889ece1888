package dev.phrasebook.processor.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Collects findings for tests, each as its severity and its text: {@code warning d.ocd:2: ...}. */
public final class RecordedFindings {
    private final List<String> messages = new ArrayList<>();

    public Findings findings() {
        return new Findings(recording("error"), recording("warning"), recording("mild"), recording("note"));
    }

    public List<String> messages() {
        return messages;
    }

    private Consumer<String> recording(String severity) {
        return text -> messages.add(severity + " " + text);
    }
}
