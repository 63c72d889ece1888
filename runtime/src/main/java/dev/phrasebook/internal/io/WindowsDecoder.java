package dev.phrasebook.internal.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Decodes a Windows code page or GB 18030 as browsers do, which accept some bytes that Java refuses. In a code page, an
 * unassigned byte below 0xA0 is the control character of that number. In GB 18030, 0x80 is the euro sign.
 */
final class WindowsDecoder extends CharsetDecoder {
    private final CharsetDecoder assigned;
    private final boolean chinese;

    private WindowsDecoder(Charset charset) {
        super(charset, 1, 2);
        this.chinese = charset.name().equals("GB18030");
        this.assigned = charset.newDecoder();
    }

    /** Returns this decoder for a charset that needs it, and Java's own for any other. */
    static CharsetDecoder decoderFor(Charset charset) {
        return charset.name().matches(".*windows-(125.|874)|GB18030")
                ? new WindowsDecoder(charset)
                : charset.newDecoder();
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = assigned.decode(in, out, false);
        while (result.isError() && (in.get(in.position()) & 0xff) < (chinese ? 0x81 : 0xA0)) {
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            char unassigned = (char) (in.get() & 0xff);
            out.put(chinese ? '€' : unassigned);
            result = assigned.decode(in, out, false);
        }
        return result;
    }
}
