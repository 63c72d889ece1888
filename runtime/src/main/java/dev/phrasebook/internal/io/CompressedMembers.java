package dev.phrasebook.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Unpacks every member of a gzip or bzip2 stream. The JDK's gzip stops in silence at one that is late or cut short, and the library's
 * classes wait for the next member before they give the end of this one.
 */
final class CompressedMembers extends InputStream {
    /** Opens one member, and takes no byte beyond it. */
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
