package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Position;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The three standard streams. Text is written in UTF-8 whatever the locale. */
final class Console {
    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private boolean outputPipeClosed;
    private boolean statusShown;

    Console(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = out;
        this.err = err;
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
                    outputPipeClosed = isClosedPipe(e, out, 1);
                    throw e;
                }
            }
        };
    }

    /** Whether output failed only because nobody reads it any more, as after {@code | head}. */
    boolean isOutputPipeClosed() {
        return outputPipeClosed;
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

    /**
     * Writes one line on standard error, with any control characters escaped.
     *
     * @throws MessagesUnread if that is a pipe whose other end has closed
     */
    synchronized void report(String message) {
        status("");
        if (!toError(new Diagnostic(Position.UNKNOWN, message) + System.lineSeparator())) {
            throw new ErrorPipeClosed();
        }
    }

    void warn(Diagnostic warning) {
        report(new Diagnostic(warning.position(), "warning: " + warning.message()).toString());
    }

    /** Shows a line that the next replaces. An empty one clears it. */
    synchronized void status(String line) {
        if (statusShown || !line.isEmpty()) {
            toError("\r" + line + "\u001b[K");
            statusShown = !line.isEmpty();
        }
    }

    /** Says whether anyone may still be reading. Messages that fail for another reason, such as a full disk, do not stop the work. */
    private boolean toError(String text) {
        try {
            err.write(text.getBytes(UTF_8));
            err.flush();
            return true;
        } catch (IOException e) {
            return !isClosedPipe(e, err, 2);
        }
    }

    /** The system's message for a closed pipe may be in any language, so Linux is also asked what the stream is. */
    private static boolean isClosedPipe(IOException failure, OutputStream stream, int descriptor) {
        try {
            return String.valueOf(failure.getMessage()).contains("pipe")
                    || (stream instanceof FileOutputStream
                            && Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                                    .toString()
                                    .startsWith("pipe:"));
        } catch (IOException notLinux) {
            return false;
        }
    }

    /** Ends the run when standard error has been closed, as a broken pipe ends other commands. */
    static final class ErrorPipeClosed extends RuntimeException {}
}
