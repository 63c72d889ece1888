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

/** Where output goes: standard output, or whatever a name leads to, as with the shell's {@code >}. */
interface Destination extends AutoCloseable {
    /** Linux follows no more than this. */
    int MOST_LINKS = 40;

    OutputStream stream();

    /** Says that the output is complete. Until then a file stays as it was. */
    default void commit() throws IOException {}

    @Override
    default void close() throws IOException {}

    /** The file after {@code -o}, or null for standard output. */
    static @Nullable Path named(ParseResult options) throws IOException {
        File named = options.matchedOptionValue("-o", new File("-"));
        if (options.hasMatchedOption("-o")
                && options.matchedOption("-o").originalStringValues().get(0).endsWith("/")) {
            throw new IOException("cannot write " + named + "/: it names a folder");
        }
        return named.getPath().equals("-") ? null : named.toPath();
    }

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
                // Opened afresh in the usual way, a log that the shell is appending to would be emptied.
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

    /** Whether this is one of our own open files, such as {@code /dev/fd/1}, to which {@code /dev/stdout} leads. */
    private static boolean namesDescriptor(Path place) throws IOException {
        Path folder = place.getParent();
        Path descriptors = Path.of("/dev/fd");
        return folder != null
                && Files.isDirectory(folder)
                && Files.isDirectory(descriptors)
                && folder.toRealPath().equals(descriptors.toRealPath());
    }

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
