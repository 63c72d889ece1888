package dev.phrasebook.internal.io;

import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stores a whole text so that it can be read more than once: in memory if it is short, and otherwise in a temporary
 * file.
 */
public final class Spool implements AutoCloseable {
    private static final int LONGEST_IN_MEMORY = 1 << 20;

    private final StringBuilder head = new StringBuilder();
    private final List<Reader> opened = new ArrayList<>();
    private @Nullable Path file;

    public Spool(DecodedText text) throws IOException {
        char[] chunk = new char[8192];
        int line = text.linesBefore() + 1;
        int column = 1;
        try (Writer overflow = new Overflow()) {
            for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
                for (int i = 0; i < count; i++) {
                    line += chunk[i] == '\n' ? 1 : 0;
                    column = chunk[i] == '\n' ? 1 : column + 1;
                }
                overflow.write(chunk, 0, count);
            }
        } catch (Fault badEncoding) {
            close();
            throw badEncoding.at(line, column);
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    /** Returns a new reader from the start of the text. Closing the spool closes it too. */
    public Reader open() throws IOException {
        Reader reader = file == null ? new StringReader(head.toString()) : Files.newBufferedReader(file);
        opened.add(reader);
        return reader;
    }

    @Override
    public void close() {
        try {
            for (Reader reader : opened) {
                reader.close();
            }
            if (file != null) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            // A temporary file that stays behind is no reason to fail a conversion.
        }
    }

    /** Writes to {@link #head} until that is full, and then moves everything to a temporary file. */
    private final class Overflow extends Writer {
        private @Nullable Writer disk;

        @Override
        public void write(char[] chunk, int from, int length) throws IOException {
            if (disk == null && head.length() > LONGEST_IN_MEMORY) {
                file = Files.createTempFile("phrasebook", ".txt");
                disk = Files.newBufferedWriter(file);
                disk.append(head);
                head.setLength(0);
            }
            if (disk == null) {
                head.append(chunk, from, length);
            } else {
                disk.write(chunk, from, length);
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() throws IOException {
            if (disk != null) {
                disk.close();
            }
        }
    }
}
