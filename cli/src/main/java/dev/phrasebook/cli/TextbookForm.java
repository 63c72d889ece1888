package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.math.Maths;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * A method of {@link Maths} that has no symbol of its own, such as {@code sqrt}. {@code phrasebook symbols} finds these
 * too.
 *
 * @param call its name and parameters, such as {@code sqrt(radicand)}
 */
record TextbookForm(String call, String description) {
    /** Reads the list from {@code Maths.txt}, which the annotation processor generates beside the class. */
    static List<TextbookForm> all() throws IOException {
        try (InputStream listing = requireNonNull(Maths.class.getResourceAsStream("Maths.txt"))) {
            return new String(listing.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", 2))
                    .map(fields -> new TextbookForm(fields[0], fields[1]))
                    .toList();
        }
    }

    String name() {
        return call.substring(0, call.indexOf('('));
    }
}
