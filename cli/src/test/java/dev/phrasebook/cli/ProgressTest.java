package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
    private static boolean isDisplayRunning() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("phrasebook-progress"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # terminals, output goes to standard output, shown
            '', false, false
            1,  false, false
            2,  true,  true
            12, false, true
            12, true,  false
            """)
    void itRunsOnlyOnATerminalThatTheOutputDoesNotUse(String terminals, boolean toStandardOutput, boolean isShown) {
        Console console = new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        System.setProperty("phrasebook.terminals", terminals);
        Progress progress = new Progress(console, 1, toStandardOutput);
        try (progress) {
            assertThat(isDisplayRunning()).isEqualTo(isShown);
        } finally {
            System.clearProperty("phrasebook.terminals");
        }
        assertThat(isDisplayRunning()).isFalse();
    }
}
