package dev.phrasebook.internal.input;

import dev.phrasebook.Dialect;
import dev.phrasebook.internal.Fault;
import dev.phrasebook.internal.FormulaSource;
import dev.phrasebook.internal.Reading;
import dev.phrasebook.internal.binary.BinaryReader;
import dev.phrasebook.internal.document.Documents;
import dev.phrasebook.internal.json.JsonReader;
import dev.phrasebook.internal.popcorn.PopcornReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells from an input's first bytes what it is, and opens the reader for that. */
public final class Inputs {
    private Inputs() {}

    public static FormulaSource open(Path file, Reading reading) {
        return new Deferred() {
            @Override
            FormulaSource open() throws IOException {
                return detect(own(Files.newInputStream(file)), reading);
            }
        };
    }

    public static FormulaSource open(InputStream input, Reading reading) {
        return new Deferred() {
            @Override
            FormulaSource open() throws IOException {
                return detect(input, reading);
            }
        };
    }

    public static FormulaSource open(String text, Reading reading) {
        return new Deferred() {
            @Override
            FormulaSource open() throws IOException {
                return detect(Text.of(text), reading);
            }
        };
    }

    private static FormulaSource detect(InputStream input, Reading reading) throws IOException {
        Bytes bytes = Bytes.of(input);
        if (reading.settings().dialect() != Dialect.POPCORN && BinaryReader.recognizes(bytes.start())) {
            return new BinaryReader(bytes.stream(), reading);
        }
        return detect(Text.of(bytes), reading);
    }

    private static FormulaSource detect(Text text, Reading reading) throws IOException {
        if (reading.settings().dialect() == Dialect.POPCORN) {
            return new PopcornReader(text, reading);
        }
        if (text.start().isEmpty()) {
            return () -> null;
        }
        if (text.start().startsWith("{") || text.start().startsWith("[")) {
            return new JsonReader(text, reading);
        }
        if (!text.start().startsWith("<")) {
            throw new Fault("this is not XML, HTML, JSON or binary OpenMath; if it is Popcorn, add --from popcorn")
                    .at(text.linesBefore() + 1, 1);
        }
        return Documents.open(text, reading);
    }

    /** Opens the input on the first request, so that failing to is reported like any other fault. */
    private abstract static class Deferred implements FormulaSource {
        private @Nullable FormulaSource source;
        private @Nullable InputStream owned;

        abstract FormulaSource open() throws IOException;

        InputStream own(InputStream stream) {
            owned = stream;
            return stream;
        }

        @Override
        public @Nullable Found next() {
            try {
                if (source == null) {
                    source = open();
                }
            } catch (IOException e) {
                throw Fault.unreadable(e);
            }
            return source.next();
        }

        @Override
        public void close() {
            if (source != null) {
                source.close();
            }
            try {
                if (owned != null) {
                    owned.close();
                }
            } catch (IOException e) {
                // Everything that is wanted has been read.
            }
        }
    }
}
