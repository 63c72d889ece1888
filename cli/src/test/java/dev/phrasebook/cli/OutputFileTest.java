package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code -o} does to the file that it names. */
class OutputFileTest {
    @TempDir
    Path folder;

    private static Result convert(String input, Object output) {
        return Result.run(input, "convert", "--to", "popcorn", "-o", output);
    }

    @Test
    void aFailureLeavesTheOldFileOrNone() throws IOException {
        Path old = Files.writeString(folder.resolve("old"), "old");
        String failsLate = "<math>" + "<cn>1</cn>".repeat(100_000) + "<sine/></math>";

        assertThat(convert(failsLate, old).status()).isEqualTo(1);
        assertThat(convert(failsLate, folder.resolve("new")).status()).isEqualTo(1);

        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "old", "12345 ", "older and much longer"})
    void aFileStaysTheSameFile(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), content);
        Path otherName = Files.createLink(folder.resolve("other"), file);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw----r--"));

        assertThat(convert("<cn>54321</cn>", file).status()).isZero();

        assertThat(Files.readString(otherName)).isEqualTo("54321\n");
        assertThat(Files.isSameFile(file, otherName)).isTrue();
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw----r--"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "other");
    }

    @Test
    void aFileKeepsItsOwner() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a file away");
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setAttribute(file, "unix:uid", 4321);

        assertThat(convert("<cn>1</cn>", file).status()).isZero();

        assertThat(file).hasContent("1");
        assertThat(Files.getAttribute(file, "unix:uid")).isEqualTo(4321);
    }

    @Test
    void aFileMayBeItsOwnInput() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "<ci>x</ci>");

        assertThat(Result.run("", "convert", "--to", "popcorn", "-o", file, file)
                        .status())
                .isZero();

        assertThat(file).hasContent("$x");
    }

    @Test
    void linksAreWrittenThroughEvenIfTheyDangle() throws IOException {
        Path inner = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("sub")).resolve("inner"), Path.of("target"));
        Path outer = Files.createSymbolicLink(folder.resolve("outer"), Path.of("sub/inner"));

        for (String number : List.of("1", "2")) {
            assertThat(convert("<cn>" + number + "</cn>", outer).status()).isZero();
            assertThat(folder.resolve("sub/target")).hasContent(number);
            assertThat(List.of(inner, outer)).allMatch(Files::isSymbolicLink);
        }
    }

    @Test
    void whatCannotBeWrittenIsNamed() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

        assertThat(convert("<cn>1</cn>", loop).err()).contains("cannot write " + loop, "links");
        assertThat(convert("<cn>1</cn>", folder.resolve("no/file")).err()).contains("its folder does not exist");
        assertThat(convert("<cn>1</cn>", folder).err()).contains("cannot write " + folder);
        assertThat(convert("<cn>1</cn>", folder + "/new/").err()).contains("it names a folder");
        Files.delete(loop);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout", "/dev/fd/1", "-"})
    void standardOutputHasSeveralNames(String name) {
        assertThat(convert("<cn>1</cn>", name)).isEqualTo(new Result(0, "1\n", ""));
    }
}
