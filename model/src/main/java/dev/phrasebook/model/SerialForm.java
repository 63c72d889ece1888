package dev.phrasebook.model;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;

/**
 * What Java serialization stores for an {@link Expr}: one array of bytes. The name of this class, its
 * field and the layout below are fixed for good.
 *
 * <p>The bytes are a version (1) and then the nodes, children first. Each starts with its tag; a compound
 * node adds its number of children, and a node equal to an earlier one is that one's index among the
 * distinct nodes. Counts take seven bits a byte, lowest first. A string is a count and then one count
 * for each UTF-16 unit.
 */
final class SerialForm implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    static final int VERSION = 1;

    /** Stored by ordinal: add new tags at the end. */
    enum Tag {
        EARLIER,
        INTEGER,
        FLOAT,
        STRING,
        BYTES,
        VARIABLE,
        STANDARD_SYMBOL,
        SYMBOL,
        REFERENCE,
        FOREIGN,
        APPLICATION,
        BINDING,
        ATTRIBUTION,
        ERROR,
        MARKUP_TEXT,
        MARKUP_START,
        MARKUP_END
    }

    private final byte[] bytes;

    SerialForm(Expr<?> expr) {
        this.bytes = SerialWriter.write(expr);
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
        try {
            return SerialReader.read(bytes);
        } catch (RuntimeException e) {
            throw (InvalidObjectException)
                    new InvalidObjectException("not a stored expression: " + e.getMessage()).initCause(e);
        }
    }
}
