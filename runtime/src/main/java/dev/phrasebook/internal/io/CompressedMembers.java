package dev.phrasebook.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Decompresses a gzip or bzip2 stream that may consist of several concatenated members, as {@code cat a.gz b.gz} makes.
 *
 * <p>The existing readers do not serve: the JDK's gzip silently stops at a member that arrives late or is truncated,
 * and Commons Compress blocks for the next member before it returns the last bytes of the current one.
 */
final class CompressedMembers extends InputStream {
    /** Opens a decompressor for one member. It must not read beyond that member. */
    interface Opener {
        InputStream open(InputStream packed) throws IOException;
    }

    private final InputStream packed;
    private final Opener opener;
    private InputStream member;

    CompressedMembers(InputStream packed, Opener opener) throws IOException {
        this.packed = new BufferedInputStream(packed, 64 * 1024);
        this.opener = opener;
        this.member = opener.open(this.packed);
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
            member = opener.open(packed);
            count = member.read(target, from, length);
        }
        return count;
    }

    /** Skips the zeros with which some tools fill their last block. Returns whether more input follows. */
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
