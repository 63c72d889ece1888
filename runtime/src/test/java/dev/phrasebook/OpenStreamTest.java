package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Expr;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A socket or a pipe gives its bytes in any pieces, cannot skip, and may stay open after a formula. */
class OpenStreamTest {
    private static final Expr<?> FORMULA = Maths.sin(Maths.numeric("x"));

    /**
     * Simulates a socket that delivers at most {@code piece} bytes at a time. If it {@code staysOpen}, a read past the
     * end fails the test, since a real socket would block there.
     */
    private static InputStream socket(byte[] bytes, int piece, boolean staysOpen) {
        return new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                if (staysOpen && in.available() == 0) {
                    throw new AssertionError("more was read than the formula needs");
                }
                return in.read(target, from, Math.min(length, piece));
            }

            @Override
            public int available() throws IOException {
                throw new IOException("Illegal seek");
            }
        };
    }

    private static void assertAnswered(byte[] bytes, Dialect dialect) {
        for (int piece : new int[] {1, 7, Integer.MAX_VALUE}) {
            try (Stream<Formula> formulas =
                    Phrasebook.builder().from(dialect).build().formulas(socket(bytes, piece, true), "s")) {
                assertThat(formulas.iterator().next().expr()).isEqualTo(FORMULA);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"OPENMATH", "MATHML", "JSON", "BINARY", "POPCORN", "INFIX"})
    void aFormulaIsAnsweredAtItsLastByte(Format format) {
        byte[] bytes = Phrasebook.standard().toBytes(FORMULA, format);
        boolean needsNoLineEnd = format.isXml() || format == Format.JSON;

        assertAnswered(needsNoLineEnd ? Arrays.copyOf(bytes, bytes.length - 1) : bytes, Terms.dialectOf(format));
    }

    @Test
    void alsoAfterAPrologOrInAnotherEncoding() {
        String markup = Phrasebook.standard().write(FORMULA, Format.OPENMATH);

        assertAnswered(
                ("\n<?xml version='1.0' encoding='ISO-8859-1'?><!-- \u00e9 -->" + markup)
                        .getBytes(StandardCharsets.ISO_8859_1),
                Dialect.AUTO);
        assertAnswered(markup.getBytes(UTF_16), Dialect.AUTO);
    }

    @Test
    void gzipNeedsNothingButRead() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            for (int i = 0; i < 5_000; i++) {
                out.write(("<cn>" + i + "</cn>").getBytes(UTF_8));
            }
        }

        assertThat(Phrasebook.standard().formulas(socket(packed.toByteArray(), 100, false), "s"))
                .hasSize(5_000);
    }
}
