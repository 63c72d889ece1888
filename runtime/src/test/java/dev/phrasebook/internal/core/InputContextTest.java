package dev.phrasebook.internal.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Position;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class InputContextTest {
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<Diagnostic> findings = new ArrayList<>();
    private final SourceRecorder positions = new SourceRecorder();
    private final InputContext plain = new InputContext("all.zip", Limits.STANDARD, Remedies.METHODS, warnings::add);
    private final InputContext checking = plain.recordingPositionsIn(positions).reportingDoubtsTo(findings::add);
    private final Expr<?> x = Variables.any("x");

    @Test
    void aDerivedContextLeavesItsOriginalAsItWas() {
        plain.doubt(1, 2, "odd");
        plain.located(x, 1, 2);

        assertThat(warnings).extracting(Diagnostic::message).containsExactly("odd");
        assertThat(findings).isEmpty();
        assertThat(positions.take().placements()).isEmpty();
    }

    @Test
    void anEntryOfAnArchiveReportsWhereTheArchiveDoes() {
        InputContext entry = checking.forEntry("a\n.xml");
        entry.doubt(1, 2, "odd");
        entry.located(x, 1, 2);

        Position inEntry = new Position("all.zip!/a?.xml", 1, 2, -1);
        assertThat(findings).containsExactly(new Diagnostic(inEntry, "odd"));
        assertThat(warnings).isEmpty();
        assertThat(positions.take().positionOf(x)).contains(inEntry);
        assertThat(positions.take().positionOf(x)).isEmpty();
    }

    @Test
    void aSilentContextReportsAndRecordsNothing() {
        InputContext trial = checking.silent();
        trial.warn(1, 2, "wrong");
        trial.doubt(1, 2, "odd");
        trial.located(x, 1, 2);

        assertThat(warnings).isEmpty();
        assertThat(findings).isEmpty();
        assertThat(positions.take().placements()).isEmpty();
    }

    @Test
    void aRebuiltNodeTakesThePositionAndTheIdOfItsOriginal() {
        DocumentIds document = new DocumentIds();
        InputContext embedding = checking.recordingIdsIn(document);
        document.keep(new TermIds(Set.of("first")));
        embedding.ids().assign(embedding.locatedAtByte(x, 7), "first");

        Expr<?> rebuilt = embedding.locatedAs(Variables.any("y"), x);

        assertThat(positions.take().positionOf(rebuilt)).contains(new Position("all.zip", 0, 0, 7));
        assertThat(document.kept().take(rebuilt)).isEqualTo("first");
    }
}
