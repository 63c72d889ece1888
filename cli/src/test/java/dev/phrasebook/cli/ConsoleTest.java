package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
final class ConsoleTest {
    private static int runWithFailingErrors(String failure, InputStream in, OutputStream out, String... arguments) {
        OutputStream err = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(failure);
            }
        };
        return Main.run(new Console(in, out, err), arguments);
    }

    @Test
    void aClosedPipeOfMessagesEndsARunThatHasNoEnd() {
        byte[] line = "sin(x < 1)\n".getBytes(UTF_8);
        InputStream endless = new InputStream() {
            private int next;

            @Override
            public int read() {
                return line[next++ % line.length];
            }

            @Override
            public int read(byte[] target, int from, int length) {
                target[from] = (byte) read();
                return 1;
            }
        };

        assertThat(runWithFailingErrors(
                        "Broken pipe", endless, OutputStream.nullOutputStream(), "check", "--from", "infix"))
                .isEqualTo(Main.BAD_INPUT);
    }

    @Test
    void messagesThatFailOtherwiseDoNotStopTheOutput() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        assertThat(runWithFailingErrors(
                        "No space left on device", InputStream.nullInputStream(), out, "eval", "-e", "log(4, 2)"))
                .isZero();
        assertThat(out.toString(UTF_8)).isEqualTo("0.5\n");
    }

    @Test
    void namesFromTheInputCannotSteerTheTerminal() {
        String symbol = "{\"kind\":\"OMS\",\"cd\":\"arith1\",\"name\":\"a\\u001b[2J\\nb\\u009b\\u202e\"}";

        assertThat(Result.run(symbol, "check").err().lines())
                .singleElement()
                .asString()
                .contains("a\\u001B[2J\\u000Ab\\u009B\\u202E");
        assertThat(Result.run("", "check", "no\u001b[31m.xml").err()).startsWith("no\\u001B[31m.xml: ");
    }

    @Test
    void aLongMessageKeepsItsStartAndItsRemedy() {
        assertThat(Result.run("<OMS cd='own' name='" + "n".repeat(900_000) + "'/>", "check")
                        .err()
                        .strip())
                .hasSizeLessThan(1_100)
                .startsWith("<stdin>:1:1: unknown symbol own.n")
                .endsWith("--dictionary");
    }

    @Test
    void aMessageClearsTheProgressLineFirst() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err);

        console.status("1");
        console.status("2");
        console.report("a");
        console.report("b");

        assertThat(err.toString(UTF_8)).isEqualTo("\r1\u001b[K\r2\u001b[K\r\u001b[Ka\nb\n");
    }
}
