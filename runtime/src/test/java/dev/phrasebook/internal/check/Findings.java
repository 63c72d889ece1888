package dev.phrasebook.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;

/** Runs the checker on text for the tests of this package. */
final class Findings {
    private Findings() {}

    /** Returns the findings as text. The input is called "f". */
    static List<String> of(Phrasebook.Builder builder, String text) {
        List<String> findings = new ArrayList<>();
        builder.build()
                .check(
                        new ByteArrayInputStream(text.getBytes(UTF_8)),
                        "f",
                        finding -> findings.add(finding.toString()));
        return findings;
    }

    static List<String> of(Dialect dialect, String text) {
        return of(Phrasebook.builder().from(dialect), text);
    }
}
