package dev.phrasebook.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.PhrasebookException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ByteSinkTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteSink sink = new ByteSink(out);

    @Test
    void takesBackOnlyWhatFollowsTheMark() {
        sink.utf8("é ");
        sink.mark();
        sink.ascii("failed ".repeat(20_000));

        assertThat(sink.takeBack()).isTrue();
        sink.ascii("next");
        sink.flush();
        assertThat(out.toString(UTF_8)).isEqualTo("é next");
    }

    @Test
    void aHugeFormulaIsPassedOnAndCannotBeTakenBack() {
        sink.mark();
        sink.write(new byte[3 << 20]);
        sink.write(new byte[2 << 20]);

        assertThat(out.size()).isEqualTo(3 << 20);
        assertThat(sink.takeBack()).isFalse();
    }

    @Test
    void textOutsideTheSetLeavesNoTrace() {
        AsciiSet letters = new AsciiSet(Character::isLetter);

        assertThat(Stream.of("ab", "cd<", "eé", "f").map(text -> sink.asciiWithin(letters, text)))
                .containsExactly(true, false, false, true);
        sink.flush();
        assertThat(out.toString(UTF_8)).isEqualTo("abf");
    }

    @Test
    void aFailureOfTheStreamIsReportedWithItsCause() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteSink failing = new ByteSink(closed);
        failing.ascii("x");

        assertThatThrownBy(failing::flush)
                .isInstanceOf(PhrasebookException.class)
                .hasMessage("cannot write the output: Stream closed")
                .hasCauseInstanceOf(IOException.class);
    }
}
