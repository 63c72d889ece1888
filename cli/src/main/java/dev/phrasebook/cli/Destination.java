package dev.phrasebook.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Where output goes. A file is written beside its place and moved there whole, so a failure leaves the old one. */
final class Destination implements AutoCloseable {
    private final OutputStream stream;
    private final @Nullable Path draft;
    private final @Nullable Path place;

    private Destination(OutputStream stream, @Nullable Path draft, @Nullable Path place) {
        this.stream = stream;
        this.draft = draft;
        this.place = place;
    }

    static Destination of(@Nullable Path file, Console console) throws IOException {
        if (file == null) {
            return new Destination(console.out(), null, null);
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                return new Destination(Files.newOutputStream(file), null, file);
            }
            Path place = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = place.resolveSibling(".phrasebook-" + Long.toHexString(new Random().nextLong()) + ".tmp");
            draft.toFile().deleteOnExit();
            Destination destination =
                    new Destination(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), draft, place);
            if (Files.exists(place)
                    && place.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(place));
            }
            return destination;
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    OutputStream stream() {
        return stream;
    }

    /** Puts the finished file in its place. */
    void commit() throws IOException {
        if (draft != null && place != null) {
            try {
                stream.close();
                Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw unwritable(place, e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (place != null) {
                stream.close();
            }
        } finally {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static IOException unwritable(Path file, IOException cause) {
        String why = cause instanceof NoSuchFileException
                ? "its folder does not exist"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return new IOException("cannot write " + file + ": " + why, cause);
    }
}
