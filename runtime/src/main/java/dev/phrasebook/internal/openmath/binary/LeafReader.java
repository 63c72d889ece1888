package dev.phrasebook.internal.openmath.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads the leaves of a binary object: numbers, strings, bytes, variables, symbols and foreign content. A long value
 * may be split into packets, each with a tag of its own.
 */
final class LeafReader {
    private static final int BASE_16 = 0x40;
    private static final int BASE_256 = 0x80;
    private static final int BASE_BITS = BASE_16 | BASE_256;

    private final ByteInput in;
    private final Limits limits;
    private @Nullable String id;

    LeafReader(ByteInput in, Limits limits) {
        this.in = in;
        this.limits = limits;
    }

    /** The id of the object just read, if it had the sharing flag. */
    @Nullable
    String id() {
        return id;
    }

    /** Reads the object whose tag has just been consumed. A symbol gets the given base. */
    Expr<?> read(int tag, String base) {
        id = null;
        return switch (tag & Tags.KIND) {
            case Tags.SMALL_INTEGER -> smallInteger(tag);
            case Tags.BIG_INTEGER -> bigInteger(tag);
            case Tags.FLOAT -> {
                readId(unstreamed(tag), idLength(tag));
                yield Literals.real(ByteBuffer.wrap(in.bytes(Double.BYTES)).getDouble());
            }
            case Tags.BYTES -> Literals.bytes(packets(tag, 1));
            case Tags.VARIABLE -> Variables.any(ByteInput.utf8(packets(unstreamed(tag), 1)));
            case Tags.LATIN1_STRING -> Literals.string(new String(packets(tag, 1), ISO_8859_1));
            case Tags.UTF16_STRING ->
                Literals.string(ByteBuffer.wrap(packets(tag, 2)).asCharBuffer().toString());
            case Tags.SYMBOL -> symbol(unstreamed(tag), base);
            case Tags.FOREIGN -> foreign(tag);
            default -> throw unknown(tag);
        };
    }

    static Fault unknown(int tag) {
        return new Fault(String.format(Locale.ROOT, "0x%02X is not a tag that can stand here", tag));
    }

    private Expr<?> symbol(int tag, String base) {
        long dictionaryLength = length(tag);
        long nameLength = length(tag);
        long idLength = idLength(tag);
        Expr<?> symbol = Exprs.symbol(base, in.utf8(dictionaryLength), in.utf8(nameLength));
        readId(tag, idLength);
        return symbol;
    }

    /** Reads and joins the content of all packets of a value. Their lengths count units of {@code width} bytes. */
    private byte[] packets(int first, int width) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        for (int tag = first; tag != 0; tag = nextPacket(tag)) {
            long length = length(tag);
            long idLength = idLength(tag);
            in.append(length, width, content);
            readId(tag, idLength);
        }
        return content.toByteArray();
    }

    private Expr<?> foreign(int first) {
        String encoding = "";
        ByteArrayOutputStream payload = new ByteArrayOutputStream();
        for (int tag = first; tag != 0; tag = nextPacket(tag)) {
            long encodingLength = length(tag);
            long length = length(tag);
            long idLength = idLength(tag);
            String stated = in.utf8(encodingLength);
            encoding = encoding.isEmpty() ? stated : encoding;
            in.append(length, 1, payload);
            readId(tag, idLength);
        }
        return ForeignContent.fromPayload(encoding, ByteInput.utf8(payload.toByteArray()), limits);
    }

    /**
     * Reads a small integer. If it is streamed, each packet is a digit of 7 or 31 bits, and the first carries the sign.
     */
    private Expr<?> smallInteger(int first) {
        long leading = signed(first);
        if ((first & Tags.STREAMED) == 0) {
            return Literals.integer(leading);
        }
        List<Long> digits = new ArrayList<>(List.of(Math.abs(leading)));
        for (int tag = nextPacket(first); tag != 0; tag = nextPacket(tag)) {
            long digit = signed(tag);
            if (digit < 0 || isLong(tag) != isLong(first)) {
                throw new Fault("a later packet of an integer must be as wide as the first, and not negative");
            }
            digits.add(digit);
            limits.checkToken(digits.size());
        }
        BigInteger magnitude = join(digits, isLong(first) ? Integer.SIZE - 1 : Byte.SIZE - 1);
        return Literals.integer(leading < 0 ? magnitude.negate() : magnitude);
    }

    private long signed(int tag) {
        readId(tag, idLength(tag));
        return isLong(tag) ? (int) in.length(true) : (byte) in.unsigned();
    }

    /** Combines digits of {@code bits} bits each into a number. It splits the list in half, to avoid quadratic time. */
    private static BigInteger join(List<Long> digits, int bits) {
        int half = digits.size() / 2;
        if (half == 0) {
            return BigInteger.valueOf(digits.get(0));
        }
        return join(digits.subList(0, half), bits)
                .shiftLeft(bits * (digits.size() - half))
                .add(join(digits.subList(half, digits.size()), bits));
    }

    private Expr<?> bigInteger(int first) {
        int signAndBase = -1;
        ByteArrayOutputStream digits = new ByteArrayOutputStream();
        for (int tag = first; tag != 0; tag = nextPacket(tag)) {
            long length = length(tag);
            long idLength = idLength(tag);
            int stated = in.unsigned();
            signAndBase = signAndBase < 0 ? stated : signAndBase;
            in.append(length, 1, digits);
            readId(tag, idLength);
        }
        int sign = signAndBase & ~BASE_BITS;
        String text = digits.toString(ISO_8859_1);
        IntegerValue magnitude = switch (signAndBase & BASE_BITS) {
            case 0 -> Numerals.isInteger(text) && Character.isDigit(text.charAt(0)) ? Numerals.integer(text) : null;
            case BASE_16 -> Numerals.hexInteger(text, false);
            case BASE_256 -> Literals.integer(new BigInteger(1, digits.toByteArray()));
            default -> null;
        };
        if (magnitude == null || (sign != '+' && sign != '-')) {
            throw new Fault("this big integer has a bad sign, base or digit");
        }
        return sign == '-' ? Literals.integer(magnitude.value().negate()) : magnitude;
    }

    /** Reads the tag of the next packet. Returns 0 if the packet with the given tag was the last. */
    private int nextPacket(int tag) {
        if ((tag & Tags.STREAMED) == 0) {
            return 0;
        }
        int next = in.unsigned();
        if ((next & Tags.KIND) != (tag & Tags.KIND)) {
            throw new Fault("expected the next packet of a streamed value").atByte(in.offset() - 1);
        }
        return next;
    }

    /** Returns the tag after checking that it is not streamed, for kinds that cannot come in packets. */
    private static int unstreamed(int tag) {
        if ((tag & Tags.STREAMED) != 0) {
            throw unknown(tag);
        }
        return tag;
    }

    private long length(int tag) {
        return in.length(isLong(tag));
    }

    private long idLength(int tag) {
        return (tag & Tags.SHARED) == 0 ? 0 : length(tag);
    }

    private void readId(int tag, long length) {
        if ((tag & Tags.SHARED) != 0) {
            id = in.utf8(length);
        }
    }

    static boolean isLong(int tag) {
        return (tag & Tags.LONG) != 0;
    }
}
