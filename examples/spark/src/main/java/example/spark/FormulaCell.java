package example.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.FormulaWriter;
import dev.phrasebook.Phrasebook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Collects one written formula. It has a limit, since with references a few lines can stand for gigabytes. */
final class FormulaCell extends OutputStream {
    private static final int MOST_MEGABYTES = 16;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private FormulaCell() {}

    /** Bytes for the binary format, and otherwise text with no line end. */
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
