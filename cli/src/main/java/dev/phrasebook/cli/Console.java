package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Diagnostic;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The three standard streams. Text is written in UTF-8 whatever the locale. */
final class Console {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private boolean readerGone;
    private boolean statusShown;

    Console(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
    }

    InputStream in() {
        return in;
    }

    /** Standard output, which notices when a pipe's other end has closed. */
    OutputStream out() {
        return new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                try {
                    out.write(bytes, from, length);
                } catch (IOException e) {
                    readerGone = String.valueOf(e.getMessage()).contains("pipe")
                            || (out instanceof FileOutputStream && isPipe());
                    throw e;
                }
            }
        };
    }

    /** Whether output failed only because nobody reads it any more, as after {@code | head}. */
    boolean isReaderGone() {
        return readerGone;
    }

    void print(String text) throws IOException {
        write(text.getBytes(UTF_8), out());
    }

    /** Writes output at once, with a failure in the words that the library has for it. */
    static void write(byte[] bytes, OutputStream target) throws IOException {
        try {
            target.write(bytes);
            target.flush();
        } catch (IOException e) {
            throw new IOException("cannot write the output: " + e.getMessage(), e);
        }
    }

    /** Writes a line on standard error. */
    synchronized void report(String message) {
        status("");
        err.println(message);
    }

    void warn(Diagnostic warning) {
        report(warning.position() + ": warning: " + warning.message());
    }

    /** Shows a line that the next replaces. An empty one clears it. */
    synchronized void status(String line) {
        if (statusShown || !line.isEmpty()) {
            err.print("\r" + line + "\u001b[K");
            err.flush();
            statusShown = !line.isEmpty();
        }
    }

    /** The system's message for a closed pipe may be in any language. */
    private static boolean isPipe() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString().startsWith("pipe:");
        } catch (IOException notLinux) {
            return false;
        }
    }
}
