package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.math.Maths;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * A method of {@code Maths} that builds more than one symbol says, such as a square root or a chain.
 *
 * @param call its name and parameters
 */
record TextbookForm(String call, String description) {
    /** The processor lists them beside the class. */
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
