package dev.phrasebook.internal.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** A code page of Windows as browsers read it: an unassigned byte below 0xA0 is the control character of that number. */
final class WindowsDecoder extends CharsetDecoder {
    private final CharsetDecoder assigned;

    private WindowsDecoder(Charset charset) {
        super(charset, 1, 1);
        this.assigned = charset.newDecoder();
    }

    static CharsetDecoder orPlain(Charset charset) {
        return charset.name().matches(".*windows-(125.|874)") ? new WindowsDecoder(charset) : charset.newDecoder();
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = assigned.decode(in, out, false);
        while (result.isError() && (in.get(in.position()) & 0xff) < 0xA0) {
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            out.put((char) (in.get() & 0xff));
            result = assigned.decode(in, out, false);
        }
        return result;
    }
}
