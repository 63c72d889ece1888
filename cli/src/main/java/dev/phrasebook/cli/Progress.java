package dev.phrasebook.cli;

import dev.phrasebook.ReadingListener;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Shows a line such as "file 3 of 10, 5.2 MB read" on standard error, if that is a terminal and the run is slow. */
final class Progress implements AutoCloseable {
    /**
     * The system property in which the launcher lists the streams that are terminals, since Java cannot tell: 1 for
     * standard output and 2 for standard error.
     */
    private static final String TERMINALS = "phrasebook.terminals";

    private static final long QUIET_MILLIS = 1_000;
    private static final long REFRESH_MILLIS = 250;

    private final Console console;
    private final int inputs;
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicInteger opened = new AtomicInteger();
    private final @Nullable Thread ticker;

    /**
     * Starts the display, unless the output goes to the terminal too. Such output shows progress by itself, and a
     * status line would garble it.
     */
    Progress(Console console, int inputs, boolean toStandardOutput) {
        this.console = console;
        this.inputs = inputs;
        String terminals = System.getProperty(TERMINALS, "");
        this.ticker = terminals.contains("2") && !(toStandardOutput && terminals.contains("1"))
                ? new Thread(this::tick, "phrasebook-progress")
                : null;
        if (ticker != null) {
            ticker.setDaemon(true);
            ticker.start();
        }
    }

    /** Counts an input as opened. The listener counts its bytes, and holds the reader up while memory is short. */
    ReadingListener listenerFor(OutputQueue queue) {
        opened.incrementAndGet();
        return (piece, sinceLastFormula) -> {
            bytes.addAndGet(piece);
            queue.noteBytesRead(sinceLastFormula);
        };
    }

    /** Opens an input whose bytes are counted. */
    InputStream open(Input input) {
        opened.incrementAndGet();
        return new FilterInputStream(input.open()) {
            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                int count = in.read(target, from, length);
                bytes.addAndGet(Math.max(count, 0));
                return count;
            }
        };
    }

    private void tick() {
        try {
            Thread.sleep(QUIET_MILLIS);
            while (true) {
                console.status(String.format(
                        Locale.ROOT, "file %d of %d, %.1f MB read", opened.get(), inputs, bytes.get() / 1e6));
                Thread.sleep(REFRESH_MILLIS);
            }
        } catch (InterruptedException ended) {
            console.status("");
        }
    }

    @Override
    public void close() {
        if (ticker != null) {
            ticker.interrupt();
            try {
                ticker.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
