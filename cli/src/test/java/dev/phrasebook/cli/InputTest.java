package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    @TempDir
    Path folder;

    private Path write(String name, int number) throws IOException {
        return Files.writeString(folder.resolve(name), "<cn>" + number + "</cn>");
    }

    @Test
    void aFolderIsReadWithoutHiddenFilesBrokenLinksAndLinksToItself() throws IOException {
        write("a.mml", 1);
        write(".hidden.mml", 2);
        Files.createSymbolicLink(folder.resolve("broken.mml"), Path.of("absent"));
        Files.createSymbolicLink(folder.resolve("loop"), Path.of("."));
        assertThat(Result.run("", "eval", folder)).isEqualTo(new Result(0, "1\n", ""));
    }

    @Test
    void theOutputOfAnEarlierRunInTheSameFolderIsNoInput() throws IOException {
        write("a.mml", 1);
        Path output = folder.resolve("b.mml");
        for (int run = 0; run < 2; run++) {
            assertThat(Result.run("", "convert", "--to", "mathml", "-o", output, folder))
                    .isEqualTo(new Result(0, "", ""));
            assertThat(output).hasContent("<math xmlns=\"http://www.w3.org/1998/Math/MathML\"><cn>1</cn></math>");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "eval", "convert --embed --to mathml"})
    void inputsWithNoFormulaAreCounted(String command) {
        assertThat(Result.run("", Result.wordsOf(command + " -e <a/> -e <b/>")))
                .extracting(Result::status, Result::err)
                .containsExactly(
                        1,
                        "phrasebook: there is no formula in the 2 inputs; expected <math>, <OMOBJ> or a bare expression\n");
    }

    @Test
    void aReplacementCharacterThatWasNotOnTheCommandLineMeansAWrongLocale() {
        assertThat(Result.run("", "eval", "-e", "caf\uFFFD"))
                .isEqualTo(new Result(
                        1,
                        "",
                        "phrasebook: the text after -e does not fit the locale's encoding, "
                                + System.getProperty("native.encoding")
                                + "; set LC_ALL=C.UTF-8, or give it on standard input\n"));
    }

    @Test
    void aNameThatIsNoPathFailsOnTheFirstRead() throws IOException {
        try (InputStream in = new Input("name", () -> Files.newInputStream(Path.of("\0"))).open()) {
            assertThatThrownBy(in::read)
                    .isInstanceOf(IOException.class)
                    .hasMessage("its name does not fit the locale's encoding");
        }
    }

    @Test
    void aMissingFileIsBadInputEvenWhenEditingInPlace() {
        Path missing = folder.resolve("missing.mml");
        assertThat(Result.run("", "edit", "--in-place", missing))
                .isEqualTo(new Result(
                        1, "", missing + ": cannot be read: there is no such file\nreplaced 0 terms in 0 files\n"));
    }
}
