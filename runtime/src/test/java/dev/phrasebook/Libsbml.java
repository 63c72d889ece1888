package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the scripts under {@code libsbml/}, which put questions to SBML's reference library. */
final class Libsbml {
    /** Debian's python3-sbml5 installs for this Python only. */
    private static final String PYTHON = "/usr/bin/python3";

    private Libsbml() {}

    static void skipUnlessInstalled() throws IOException, InterruptedException {
        assumeTrue(new File(PYTHON).canExecute()
                && new ProcessBuilder(PYTHON, "-c", "import libsbml").start().waitFor() == 0);
    }

    /** Gives a script its input, and returns the line that it prints for each line of that. */
    static List<String> ask(String script, List<String> arguments, List<String> lines)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(PYTHON, "src/test/resources/libsbml/" + script));
        command.addAll(arguments);
        Path input = Files.write(Files.createTempFile("formulas", ".txt"), lines);
        try {
            Process process = new ProcessBuilder(command)
                    .redirectInput(input.toFile())
                    .redirectErrorStream(true)
                    .start();
            List<String> answers = new String(process.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            assertThat(process.waitFor()).as("%s", answers).isZero();
            assertThat(answers).hasSameSizeAs(lines);
            return answers;
        } finally {
            Files.delete(input);
        }
    }
}
