package dev.phrasebook.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Edits one formula, for tests that need the reader's positions and so cannot build a patcher by hand. */
final class Edits {
    private Edits() {}

    /** Returns the document after a rule has been applied. A warning fails the test. */
    static String applying(String rule, String document) {
        return changing(Phrasebook.standard().rule(rule)::apply, document);
    }

    /** Returns the document with each formula changed by the function. A warning fails the test. */
    static String changing(UnaryOperator<Expr<?>> change, String document) {
        List<Diagnostic> warnings = new ArrayList<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Phrasebook.builder()
                .onWarning(warnings::add)
                .build()
                .edit(
                        new ByteArrayInputStream(document.getBytes(UTF_8)),
                        "d",
                        placed -> change.apply(placed.expr()),
                        out);
        assertThat(warnings).isEmpty();
        return out.toString(UTF_8);
    }
}
