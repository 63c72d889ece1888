package dev.phrasebook.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Unpacks every member of a gzip stream. The JDK's class stops in silence at one that is late or cut short. */
final class Gzip extends InputStream {
    private final InputStream packed;
    private InputStream member;

    private Gzip(InputStream packed) throws IOException {
        this.packed = new BufferedInputStream(packed, 64 * 1024);
        this.member = new GzipCompressorInputStream(this.packed);
    }

    static InputStream unpacked(InputStream packed) throws IOException {
        return new Gzip(packed);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
        int count = member.read(target, from, length);
        while (count < 0 && skipPadding()) {
            member = new GzipCompressorInputStream(packed);
            count = member.read(target, from, length);
        }
        return count;
    }

    /** Tools that write whole blocks fill the last with zeros. Says whether anything follows. */
    private boolean skipPadding() throws IOException {
        int next;
        do {
            packed.mark(1);
            next = packed.read();
        } while (next == 0);
        packed.reset();
        return next > 0;
    }
}
