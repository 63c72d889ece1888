package dev.phrasebook.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** A destination for a file that does not exist yet. A temporary file beside it is written, and renamed on commit. */
final class NewFile implements Destination {
    private final Path name;
    private final Path place;
    private final Path draft;
    private final OutputStream stream;

    /** Prepares to create {@code place}, where any links lead. Messages use the {@code name} that the user gave. */
    NewFile(Path name, Path place) throws IOException {
        this.name = name;
        this.place = place;
        this.draft = place.resolveSibling(".phrasebook-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        draft.toFile().deleteOnExit();
        this.stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    }

    @Override
    public OutputStream stream() {
        return stream;
    }

    @Override
    public void commit() throws IOException {
        try {
            stream.close();
            Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Destination.unwritable(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
