package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DestinationTest {
    static Stream<Arguments> causes() {
        return Stream.of(
                Arguments.of(new NoSuchFileException("temporary"), "its folder does not exist"),
                Arguments.of(new AccessDeniedException("temporary"), "permission denied"),
                Arguments.of(
                        new FileSystemException("temporary", null, "Read-only file system"), "Read-only file system"),
                Arguments.of(new IOException("No space left on device"), "No space left on device"));
    }

    @ParameterizedTest
    @MethodSource("causes")
    void aFailureNamesTheUsersFileAndNotTheTemporaryOne(IOException cause, String reason) {
        assertThat(Destination.unwritable(Path.of("out.xml"), cause))
                .hasMessage("cannot write out.xml: " + reason)
                .hasCause(cause);
    }

    @Test
    void aNewFileThatCannotBeMovedIntoPlaceLeavesNothingBehind(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("out");
        try (Destination destination = new NewFile(file, file)) {
            Files.createDirectories(file.resolve("in the way"));
            assertThatThrownBy(destination::commit).hasMessageStartingWith("cannot write " + file + ": ");
        }
        assertThat(folder.toFile().list()).containsExactly("out");
    }
}
