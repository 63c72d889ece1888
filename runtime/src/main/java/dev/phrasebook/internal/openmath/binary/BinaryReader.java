package dev.phrasebook.internal.openmath.binary;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads binary objects in a row. */
public final class BinaryReader implements FormulaSource {
    private final ByteInput in;
    private final InputContext context;

    public BinaryReader(InputStream stream, InputContext context) {
        this.in = new ByteInput(stream, context.limits());
        this.context = context;
    }

    /** The versioned start tag is the letter X, but no text goes on with so small a byte. */
    public static boolean recognizes(byte[] start) {
        return start.length > 0
                && (start[0] == Tags.OBJECT
                        || (start[0] == (Tags.OBJECT | Tags.SHARED)
                                && start.length > 1
                                && start[1] > 0
                                && start[1] < '\t'));
    }

    @Override
    public @Nullable Found next() {
        try {
            while (!in.atEnd()) {
                long start = in.offset();
                int tag = in.unsigned();
                if ((tag & ~Tags.SHARED) == Tags.OBJECT) {
                    return new Found(context.atByte(start), new BinaryObject(in, context, tag).read());
                }
                if (!WhiteSpace.isSpace(tag)) {
                    throw BasicTokens.unknown(tag).atByte(start);
                }
            }
            return null;
        } catch (Fault fault) {
            throw fault.atByte(in.offset());
        }
    }
}
