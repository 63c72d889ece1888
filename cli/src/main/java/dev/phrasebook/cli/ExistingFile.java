package dev.phrasebook.cli;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/**
 * A destination that overwrites a regular file. The output goes to a temporary file, and is copied into the real one on
 * commit. Renaming the temporary file instead would lose the file's owner, permissions and hard links.
 */
final class ExistingFile implements Destination {
    private final Path name;
    private final FileChannel file;
    private final FileChannel draft;
    private final OutputStream stream;

    /** Opens the file at {@code place}, where any links lead. Messages use the {@code name} that the user gave. */
    ExistingFile(Path name, Path place) throws IOException {
        this.name = name;
        this.file = FileChannel.open(place, WRITE);
        try {
            this.draft = FileChannel.open(draftFor(place), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            file.close();
            throw e;
        }
        this.stream = Channels.newOutputStream(draft);
    }

    /**
     * Creates the temporary file beside the real one, whose disk is the likeliest to have room. If that folder is not
     * writable, uses the system's temporary folder.
     */
    private static Path draftFor(Path place) throws IOException {
        try {
            return Files.createTempFile(place.getParent(), ".phrasebook-", ".tmp");
        } catch (FileSystemException closedFolder) {
            return Files.createTempFile("phrasebook-", ".tmp");
        }
    }

    @Override
    public OutputStream stream() {
        return stream;
    }

    @Override
    public void commit() throws IOException {
        // Ctrl-C must not leave the file half written. Java waits for shutdown hooks, and this one waits for the copy.
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Thread hook = new Thread(ended::join);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            replaceContent();
        } catch (IOException e) {
            throw Destination.unwritable(name, e);
        } finally {
            ended.complete(true);
            remove(hook);
        }
    }

    /**
     * Removes the hook. Editing in place commits thousands of files, and Java would start a thread for each at exit.
     */
    private static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            // The JVM is shutting down. The hook is already running, and ends since the copy is over.
        }
    }

    /** Copies the new content in. The part beyond the old end goes first, so that a full disk loses no old byte. */
    private void replaceContent() throws IOException {
        long oldSize = file.size();
        long newSize = draft.size();
        try {
            copy(oldSize, newSize);
        } catch (IOException full) {
            file.truncate(oldSize);
            throw full;
        }
        copy(0, Math.min(oldSize, newSize));
        file.truncate(newSize);
    }

    private void copy(long from, long to) throws IOException {
        file.position(from);
        for (long at = from; at < to; ) {
            at += draft.transferTo(at, to - at, file);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            draft.close();
        } finally {
            file.close();
        }
    }
}
