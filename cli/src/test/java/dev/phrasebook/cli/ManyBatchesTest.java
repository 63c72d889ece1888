package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Format;
import dev.phrasebook.FormulaWriter;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PlacedFormula;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Input that is split among threads must give the same output and messages as with one thread. */
@Timeout(120)
final class ManyBatchesTest {
    private static final int IN_A_FILE = 2_000;
    private static final List<Path> FILES = new ArrayList<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        for (int file = 0; file < 3; file++) {
            StringBuilder text = new StringBuilder("<all>");
            for (int i = file * IN_A_FILE; i < (file + 1) * IN_A_FILE; i++) {
                text.append("<math>").append(formula(i)).append("</math>\n");
            }
            FILES.add(Files.writeString(folder.resolve(file + ".xml"), text + "</all>"));
        }
    }

    /** Most formulas evaluate to their own number. Some are unreadable, have no value, or lose a type in infix. */
    private static String formula(int number) {
        return switch (number % 500) {
            case 100 -> "<ci type='real'>x</ci>";
            case 300 -> "<apply><sin/><cs>text</cs></apply>";
            case 499 -> "<sinn/>";
            default -> "<apply><plus/><cn>%d</cn><apply><times/><cn>0</cn><pi/><pi/></apply></apply>".formatted(number);
        };
    }

    @ParameterizedTest
    @EnumSource
    void convertWritesAndSaysWhatOneWriterDoes(Format format) {
        StringBuilder messages = new StringBuilder();
        Phrasebook phrasebook = Phrasebook.builder()
                .flagsInMessages(true)
                .onWarning(warning -> messages.append(warning.position() + ": warning: " + warning.message() + "\n"))
                .keepGoing(failure -> messages.append(failure.getMessage()).append('\n'))
                .build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (FormulaWriter writer = phrasebook.writer(out, format)) {
            for (Path file : FILES) {
                try (Stream<PlacedFormula> formulas = phrasebook.placedFormulas(file)) {
                    formulas.forEach(
                            format == Format.HTML ? writer::writeLabelled : one -> writer.write(one.formula()));
                }
            }
        }
        assertThat(Result.run("", "convert", "--keep-going", "--to", format.label(), folder))
                .isEqualTo(new Result(1, out.toString(UTF_8), messages.toString()));
    }

    /** The second file is written while the first is still being read. */
    @RepeatedTest(3)
    void whatInfixLeavesOutIsSaidWhereItFirstStands(@TempDir Path inputs) throws IOException {
        String typed = "<math><ci type='real'>x</ci></math>\n";
        Path first = Files.writeString(
                inputs.resolve("1.xml"),
                "<all>" + "<math><ci>x</ci></math>\n".repeat(50_000) + typed.repeat(5_000) + "</all>");
        Files.writeString(inputs.resolve("2.xml"), "<all>" + typed.repeat(20_000) + "</all>");
        assertThat(Result.run("", "convert", "--to", "infix", inputs).err().lines())
                .singleElement()
                .asString()
                .startsWith(first + ":50001:7: warning: types");
    }

    @Test
    void aFailureInWritingLeavesAllThatCameBeforeItAndNothingAfter() {
        Result result = Result.run("", "convert", "--to", "infix", folder);
        assertThat(result.out().lines()).hasSize(300).last().isEqualTo("299 + 0 * pi * pi");
        assertThat(result.err().lines()).hasSize(2).last().asString().startsWith(FILES.get(0) + ":301:7: infix cannot");
    }

    @Test
    void aFailureInReadingLeavesAllThatCameBeforeItAndNothingAfter() {
        Result result = Result.run("", "convert", "--to", "popcorn", folder);
        assertThat(result.out().lines()).hasSize(499);
        assertThat(result.err().lines()).singleElement().asString().startsWith(FILES.get(0) + ":500:7: <sinn>");
    }

    @Test
    void evalKeepsEachValueAndFailureInItsPlace() {
        Result result = Result.run("", "eval", "--keep-going", folder);
        List<Integer> failing = IntStream.range(0, 3 * IN_A_FILE)
                .filter(i -> !formula(i).contains("<plus/>"))
                .boxed()
                .toList();
        assertThat(result.out().lines())
                .containsExactlyElementsOf(IntStream.range(0, 3 * IN_A_FILE)
                        .mapToObj(i -> failing.contains(i) ? "failed" : String.valueOf(i))
                        .toList());
        assertThat(result.err().lines().map(line -> line.substring(0, line.indexOf(":7: "))))
                .containsExactlyElementsOf(failing.stream()
                        .map(i -> FILES.get(i / IN_A_FILE) + ":" + (i % IN_A_FILE + 1))
                        .toList());
    }

    @Test
    void checkOfAFolderIsThatOfItsFilesInTurn() {
        StringBuilder findings = new StringBuilder();
        FILES.forEach(file -> findings.append(Result.run("", "check", file).err()));
        assertThat(findings.toString().lines()).hasSizeGreaterThanOrEqualTo(12);
        assertThat(Result.run("", "check", folder)).isEqualTo(new Result(1, "", findings.toString()));
    }

    @Test
    void standardInputNamedTwiceIsReadOnce() {
        String lines = "1 + 1\n".repeat(100_000);
        assertThat(Result.run(lines, "eval", "--from", "infix", "-", "-"))
                .isEqualTo(new Result(0, "2\n".repeat(100_000), ""));
    }

    @Test
    void aSlowPipeIsAnsweredBeforeItEnds() throws Exception {
        PipedOutputStream typed = new PipedOutputStream();
        PipedInputStream answers = new PipedInputStream();
        Console console = new Console(
                new PipedInputStream(typed, 1 << 16), new PipedOutputStream(answers), OutputStream.nullOutputStream());
        CompletableFuture<Integer> status =
                CompletableFuture.supplyAsync(() -> Main.run(console, "convert", "--to", "infix"));
        // The padding fills the buffer from which the format is detected.
        typed.write(("<all>" + " ".repeat(5_000) + "<math><ci>x</ci></math>").getBytes(UTF_8));
        typed.flush();
        assertThat(answers.readNBytes(2)).asString(UTF_8).isEqualTo("x\n");
        typed.write("</all>".getBytes(UTF_8));
        typed.close();
        assertThat(status.get()).isZero();
    }
}
