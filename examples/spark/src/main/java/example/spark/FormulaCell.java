package example.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.FormulaWriter;
import dev.phrasebook.Phrasebook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Buffers one written formula for a table cell. The size is limited, since references can expand a few lines of input
 * to gigabytes.
 */
final class FormulaCell extends OutputStream {
    private static final int MOST_MEGABYTES = 16;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private FormulaCell() {}

    /** Returns the formula as a byte array for the binary format, and otherwise as a string with no final newline. */
    static Object of(Formula formula, Format format, Phrasebook phrasebook) {
        FormulaCell cell = new FormulaCell();
        try (FormulaWriter writer = phrasebook.writer(cell, format)) {
            writer.write(formula);
        }
        byte[] written = cell.bytes.toByteArray();
        return format == Format.BINARY ? written : new String(written, 0, written.length - 1, UTF_8);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] source, int from, int length) throws IOException {
        if (length > MOST_MEGABYTES * 1_000_000 - bytes.size()) {
            throw new IOException("the formula takes more than " + MOST_MEGABYTES + " MB");
        }
        bytes.write(source, from, length);
    }
}
