package dev.phrasebook.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Buffers the new content of a file for {@code edit --in-place}, which discards it if no formula changed. Short content
 * stays in memory, so that the disk is not touched before {@link #commit}. Longer content goes to a temporary file.
 */
final class PendingFile extends OutputStream {
    private static final int MOST_IN_MEMORY = 1 << 19;

    private final Path file;
    private final Console console;
    private ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable Destination destination;

    /** Why the temporary file could not be written. It is thrown only by {@link #commit}. */
    private @Nullable IOException failure;

    PendingFile(Path file, Console console) {
        this.file = file;
        this.console = console;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        if (destination == null && memory.size() + length <= MOST_IN_MEMORY) {
            memory.write(bytes, from, length);
        } else if (failure == null) {
            try {
                opened().stream().write(bytes, from, length);
            } catch (IOException e) {
                failure = destination == null ? e : Destination.unwritable(file, e);
            }
        }
    }

    long bytesInMemory() {
        return memory.size();
    }

    /** Replaces the file's content with what has been written. */
    void commit() throws IOException {
        if (failure != null) {
            throw failure;
        }
        opened().commit();
    }

    private Destination opened() throws IOException {
        if (destination == null) {
            destination = Destination.of(file, console);
            memory.writeTo(destination.stream());
            memory = new ByteArrayOutputStream(0);
        }
        return destination;
    }

    @Override
    public void close() throws IOException {
        if (destination != null) {
            destination.close();
        }
    }
}
