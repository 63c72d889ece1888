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

/** Standard input, output and error. Text is written in UTF-8 whatever the locale. */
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

    /** Returns standard output, wrapped so that a write to a closed pipe sets {@link #isOutputPipeClosed}. */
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

    /** Whether a write failed only because the reader of the pipe has exited, as after {@code | head}. */
    boolean isOutputPipeClosed() {
        return outputPipeClosed;
    }

    void print(String text) throws IOException {
        write(text.getBytes(UTF_8), out());
    }

    /** Writes and flushes bytes. A failure gets the same message as a failed write in the library. */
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
     * @throws ErrorPipeClosed if standard error is a pipe whose reader has exited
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

    /** Shows a progress line on standard error, in place of the last one. An empty line clears it. */
    synchronized void status(String line) {
        if (statusShown || !line.isEmpty()) {
            toError("\r" + line + "\u001b[K");
            statusShown = !line.isEmpty();
        }
    }

    /**
     * Writes to standard error, and returns false if that is a closed pipe. Other failures, such as a full disk, are
     * ignored, so that they do not stop the work.
     */
    private boolean toError(String text) {
        try {
            err.write(text.getBytes(UTF_8));
            err.flush();
            return true;
        } catch (IOException e) {
            return !isClosedPipe(e, err, 2);
        }
    }

    /**
     * Whether a write failed on a closed pipe. The system's message may be in any language, so on Linux this also looks
     * up whether the file descriptor is a pipe.
     */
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
