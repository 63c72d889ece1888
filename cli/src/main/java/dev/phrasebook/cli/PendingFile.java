package dev.phrasebook.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The new text of a file that may turn out not to need it. A short one stays in memory, so the disk is left alone until then. */
final class PendingFile extends OutputStream {
    private static final int MOST_IN_MEMORY = 1 << 19;

    private final Path file;
    private final Console console;
    private ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable Destination destination;

    /** Why the text cannot be kept. That matters only if it is committed. */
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

    /** Makes this the file's content. */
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
