package dev.phrasebook.internal.openmath.binary;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads a sequence of objects in OpenMath's binary encoding. White space between them is skipped. */
public final class BinaryReader implements FormulaSource {
    private final ByteInput in;
    private final InputContext context;

    public BinaryReader(InputStream stream, InputContext context) {
        this.in = new ByteInput(stream, context.limits());
        this.context = context;
    }

    /**
     * Whether the input starts like a binary object. The start tag with a version is the letter X, but the major
     * version after it is a control character, which text would not have.
     */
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
                    return new Found(context.atByte(start), new ObjectReader(in, context, tag).read());
                }
                if (!WhiteSpace.isSpace(tag)) {
                    throw LeafReader.unknown(tag).atByte(start);
                }
            }
            return null;
        } catch (Fault fault) {
            throw fault.atByte(in.offset());
        }
    }
}
