package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.model.Literals;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Each formula comes with its own failure, place and warnings. */
class ResultsTest {
    private static final String DOUBTFUL = "<math><apply><root/><cn>5</cn><ci>y</ci></apply></math>";
    private static final String MODEL = "<model id='m'>\n<rule id='a'>" + DOUBTFUL
            + "</rule>\n<rule id='b'><math><nonsense/></math></rule>\n<rule id='c'><math><cn>1</cn></math></rule></model>";

    private final List<Diagnostic> otherWarnings = new ArrayList<>();
    private final Phrasebook.Builder builder = Phrasebook.builder().onWarning(otherWarnings::add);

    private List<FormulaResult> results(byte[] input) {
        try (Stream<FormulaResult> results = builder.build().results(new ByteArrayInputStream(input), "f")) {
            return results.toList();
        }
    }

    private List<FormulaResult> results(String input) {
        return results(input.getBytes(UTF_8));
    }

    @Test
    void aFailureTakesThePlaceOfItsFormulaAlone() {
        List<FormulaResult> results = results(MODEL);

        assertThat(results)
                .extracting(result -> result.label() + " " + result.position().line() + " "
                        + result.warnings().size())
                .containsExactly("model[m]/rule[a] 2 1", "model[m]/rule[b] 3 0", "model[m]/rule[c] 4 0");
        assertThat(results.get(1).expr()).isEmpty();
        assertThatThrownBy(results.get(1)::orElseThrow)
                .isSameAs(results.get(1).failure().orElseThrow())
                .hasMessageContaining("nonsense");
        assertThat(results.get(2).orElseThrow().expr()).isEqualTo(Literals.integer(1));
        assertThat(otherWarnings).isEmpty();
    }

    @Test
    void aDocumentThatBreaksOffEndsWithOneFailure() {
        assertThat(results("<a><math><cn>1</cn></math></b><math><cn>2</cn></math></a>"))
                .extracting(result -> result.failure().isPresent())
                .containsExactly(false, true);
    }

    @Test
    void theEnclosingElementsCanBeLeftOut() {
        builder.enclosingElements(false);

        assertThat(results(MODEL))
                .hasSize(3)
                .allMatch(result -> result.enclosing().isEmpty());
    }

    @Test
    void aWarningAboutAnotherFileGoesToTheHandler() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (String name : List.of("first.png", "formula.xml", "last.png")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write((name.endsWith("xml") ? DOUBTFUL : "picture").getBytes(UTF_8));
            }
        }

        assertThat(results(archive.toByteArray()))
                .singleElement()
                .matches(result -> result.warnings().size() == 1);
        assertThat(otherWarnings)
                .extracting(warning -> warning.position().source())
                .containsExactly("f!/first.png", "f!/last.png");
    }

    @Test
    void theFootprintCountsTextThatWasCompressedOrReadAhead() throws IOException {
        String formulas = ("<math><cs>" + "a".repeat(100_000) + "</cs></math>").repeat(10);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(formulas.getBytes(UTF_8));
        }

        for (List<FormulaResult> results :
                List.of(results(packed.toByteArray()), results("<!DOCTYPE html><p>" + formulas))) {
            assertThat(results).hasSize(10).allMatch(result -> result.footprint() > 30_000);
        }
    }

    @Test
    void aWriterThatKeepsGoingLeavesAPlaceholder() {
        FormulaResult failed = results(MODEL).get(1);
        List<PhrasebookException> failures = new ArrayList<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        assertThatThrownBy(() -> builder.build().writer(out, Format.POPCORN).writeResult(failed))
                .isSameAs(failed.failure().orElseThrow());
        try (FormulaWriter writer = builder.keepGoing(failures::add).build().writer(out, Format.POPCORN)) {
            writer.writeLabelledResult(failed);
        }

        assertThat(out.toString(UTF_8)).startsWith("model[m]/rule[b]\t").contains("conversion.failed");
        assertThat(failures).containsExactly(failed.failure().orElseThrow());
    }

    @Test
    void aResultHasExactlyOneOutcome() {
        assertThatThrownBy(
                        () -> FormulaResult.builder().position(Position.UNKNOWN).build())
                .hasMessageContaining("either a formula or a failure");
    }
}
