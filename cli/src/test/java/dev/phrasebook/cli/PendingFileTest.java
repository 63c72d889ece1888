package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PendingFileTest {
    private final Console console = new Console(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2000})
    void theFileChangesOnlyOnCommit(int pieces) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        String piece = "new ".repeat(100);

        try (PendingFile pending = new PendingFile(file, console)) {
            for (int i = 0; i < pieces; i++) {
                pending.write(piece.getBytes(UTF_8));
            }
            assertThat(file).hasContent("old");
            pending.commit();
        }

        assertThat(Files.readString(file)).isEqualTo(piece.repeat(pieces));
    }

    @Test
    void aFileThatCannotBeWrittenIsNoFailureUntilThen() throws IOException {
        try (PendingFile pending = new PendingFile(folder.resolve("missing/a"), console)) {
            pending.write(new byte[1 << 20]);

            assertThatThrownBy(pending::commit).hasMessageContaining("its folder does not exist");
        }
    }
}
