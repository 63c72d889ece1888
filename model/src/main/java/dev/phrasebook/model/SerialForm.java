package dev.phrasebook.model;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;

/**
 * What Java serialization stores in place of an {@link Expr}: one array of bytes. The name of this class, its field and
 * the layout below must never change, or stored objects could not be read.
 *
 * <p>The bytes are a version (1) and then the nodes, children first. Each node starts with its {@link Tag}. A leaf
 * continues with its value, and a compound node with its number of children. A node equal to an earlier one is written
 * as {@code EARLIER} and that node's index among the distinct nodes.
 *
 * <p>Versions, tags, indexes and lengths are all <em>counts</em>: variable-length integers with seven bits in each
 * byte, lowest first, and the top bit set in all but the last byte. A string is its length and then one count for each
 * UTF-16 unit.
 */
final class SerialForm implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    static final int VERSION = 1;

    /** The kind of a node or of a piece of markup. Tags are stored by ordinal, so add new ones at the end. */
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
