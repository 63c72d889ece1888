package dev.phrasebook.cli;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/**
 * Where a command's output goes: standard output, or the file or device after {@code -o}. Symbolic links are followed,
 * as the shell's {@code >} follows them.
 */
interface Destination extends AutoCloseable {
    /** The longest chain of symbolic links that is followed, which is Linux's own limit. */
    int MOST_LINKS = 40;

    OutputStream stream();

    /** Marks the output as complete. A regular file is not created or changed before this call. */
    default void commit() throws IOException {}

    @Override
    default void close() throws IOException {}

    /** Returns the file after {@code -o}, or null for standard output. */
    static @Nullable Path named(ParseResult options) throws IOException {
        File named = options.matchedOptionValue("-o", new File("-"));
        if (options.hasMatchedOption("-o")
                && options.matchedOption("-o").originalStringValues().get(0).endsWith("/")) {
            throw new IOException("cannot write " + named + "/: it names a folder");
        }
        return named.getPath().equals("-") ? null : named.toPath();
    }

    /** Opens the destination that suits the file: new, existing, or a device. Null means standard output. */
    static Destination of(@Nullable Path file, Console console) throws IOException {
        if (file == null) {
            return console::out;
        }
        try {
            Path place = file.toAbsolutePath();
            for (int links = 0; !namesDescriptor(place) && Files.isSymbolicLink(place); links++) {
                if (links == MOST_LINKS) {
                    throw new IOException("too many levels of links");
                }
                place = place.resolveSibling(Files.readSymbolicLink(place));
            }
            if (namesDescriptor(place)) {
                // Append, since opening the descriptor in the usual way would truncate a log that the shell opened with
                // >>.
                return place.endsWith("1")
                        ? console::out
                        : new Device(Files.newOutputStream(place, StandardOpenOption.WRITE, StandardOpenOption.APPEND));
            }
            if (!Files.exists(place)) {
                return new NewFile(file, place);
            }
            return Files.isRegularFile(place)
                    ? new ExistingFile(file, place)
                    : new Device(Files.newOutputStream(place));
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /**
     * Whether the path names a file descriptor of this process, such as {@code /dev/fd/1}, to which {@code /dev/stdout}
     * leads.
     */
    private static boolean namesDescriptor(Path place) throws IOException {
        Path folder = place.getParent();
        Path descriptors = Path.of("/dev/fd");
        return folder != null
                && Files.isDirectory(folder)
                && Files.isDirectory(descriptors)
                && folder.toRealPath().equals(descriptors.toRealPath());
    }

    /** Returns an exception that tells the user in plain words why the file cannot be written. */
    static IOException unwritable(Path file, IOException cause) {
        String why = cause instanceof NoSuchFileException
                ? "its folder does not exist"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return new IOException("cannot write " + file + ": " + why, cause);
    }

    /** A terminal, a pipe or the like, which gets the output as it comes. */
    record Device(OutputStream stream) implements Destination {
        @Override
        public void close() throws IOException {
            stream.close();
        }
    }
}
