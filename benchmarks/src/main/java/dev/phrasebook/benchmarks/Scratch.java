package dev.phrasebook.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder, which is deleted with its files on closing. */
final class Scratch implements AutoCloseable {
    final Path folder;

    Scratch() throws IOException {
        folder = Files.createTempDirectory("phrasebook-benchmark");
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }
}
