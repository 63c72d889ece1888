package dev.phrasebook.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditCommandTest {
    private static final String X = "<math><apply><plus/><ci>x</ci><ci>x</ci></apply></math>";
    private static final String Y = X.replace('x', 'y');

    @TempDir
    private Path folder;

    @Test
    void byDefaultTheDocumentGoesToStandardOutput() {
        assertThat(Result.run(X, "edit", "--rule", "x -> y"))
                .isEqualTo(new Result(0, Y, "replaced 2 terms in 1 file\n"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2_000_000})
    void inPlaceOnlyAFileThatIsWholeAndHasAMatchIsWritten(int padding) throws IOException {
        String comment = "<!--" + " ".repeat(padding) + "-->";
        String broken = "<d>" + X + comment + X + "<math><apply/></math></d>";
        Path bad = Files.writeString(folder.resolve("a.xml"), broken);
        Path matching = Files.writeString(folder.resolve("b.xml"), X + comment);
        Path other = Files.writeString(folder.resolve("c.xml"), Y + comment);
        Files.setLastModifiedTime(other, FileTime.fromMillis(0));

        Result result = Result.run("", "edit", "--in-place", "--rule", "x -> y", folder);

        assertThat(result.status()).isOne();
        assertThat(result.err()).startsWith(bad + ":1:").endsWith("\nreplaced 2 terms in 1 file\n");
        assertThat(Files.readString(bad)).isEqualTo(broken);
        assertThat(Files.readString(matching)).isEqualTo(Y + comment);
        assertThat(Files.getLastModifiedTime(other).toMillis()).isZero();
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void aFileThatIsReachedTwiceIsEditedOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), "<math><cn>1</cn></math>");
        Files.createSymbolicLink(folder.resolve("b.xml"), file);

        assertThat(Result.run("", "edit", "--in-place", "--rule", "1 -> -(1)", "--jobs", 1, folder, file)
                        .err())
                .isEqualTo("replaced 1 term in 1 file\n");
    }

    @Test
    void theOutputFileStaysAsItWasAfterAFailure() throws IOException {
        Path output = Files.writeString(folder.resolve("out.xml"), "old");

        assertThat(Result.run(X + "<math><apply/></math>", "edit", "--rule", "x -> y", "-o", output)
                        .status())
                .isOne();
        assertThat(output).hasContent("old");
        assertThat(Result.run(X, "edit", "--rule", "x -> y", "-o", output).status())
                .isZero();
        assertThat(output).hasContent(Y);
    }

    @Test
    void symbolsAreWrittenOutBeforeTheRules() {
        Result result = Result.run(
                "<math><apply><sec/><ci id='i'>x</ci></apply></math>",
                "edit",
                "--expand",
                "transc1.sec",
                "--rule",
                "1 / ?x -> inv(?x)");

        assertThat(result.out())
                .isEqualTo("<math><apply><ci>inv</ci><apply><cos/><ci id='i'>x</ci></apply></apply></math>");
        assertThat(result.err()).isEqualTo("replaced 2 terms in 1 file\n");
    }

    @Test
    void aNameOfSbmlThatMatchesNothingGetsAHint() {
        String time = "<math><csymbol definitionURL='http://www.sbml.org/sbml/symbols/time'>t</csymbol></math>";

        assertThat(Result.run(time, "edit", "--rule", "time -> 0").err()).contains("add --sbml-patterns");
        assertThat(Result.run(time, "find", "time").err()).contains("add --sbml-patterns");
        assertThat(Result.run(X, "find", "--sbml-patterns", "time").err()).isEmpty();
    }

    @Test
    void anArchiveIsRefusedByName() throws IOException {
        Path archive = folder.resolve("models.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry("m.xml"));
        }

        assertThat(Result.run("", "edit", "--in-place", "--rule", "x -> y", archive)
                        .err())
                .startsWith(archive + ": an archive");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "edit --in-place",
                "edit --in-place -o out.xml a.xml",
                "edit --repeat",
                "edit -o out.xml a.xml b.xml"
            })
    void optionsThatDoNotGoTogetherAreBadUsage(String command) {
        assertThat(Result.run(X, Result.wordsOf(command)).status()).isEqualTo(2);
    }

    @Test
    void theManualsDiffIsWhatItsCommandGives() throws IOException {
        String page = Files.readString(Path.of("../docs/editing.md"));
        String command = page.replaceFirst("(?s).*?phrasebook (edit [^\n]*).*", "$1");
        List<String> diff =
                page.replaceFirst("(?s).*?```diff\n(.*?)```.*", "$1").lines().toList();
        Function<String, String> without = sign -> diff.stream()
                .filter(line -> !line.startsWith(sign))
                .map(line -> line.substring(1))
                .collect(joining("\n"));
        String model = Files.readString(Path.of("../examples/oscillator.cellml"));

        assertThat(model).contains(without.apply("+"));
        assertThat(Result.run(model, Result.wordsOf(command.replaceAll("--in-place|\\S+\\.cellml", "")))
                        .out())
                .isEqualTo(model.replace(without.apply("+"), without.apply("-")));
    }
}
