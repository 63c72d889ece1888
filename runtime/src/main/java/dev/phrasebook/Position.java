package dev.phrasebook;

import java.io.Serializable;

/**
 * A place in an input: a line and a column in text, or a byte offset in binary data.
 *
 * @param source the name of the input, or empty for a formula that was not read from one
 * @param line the line, counted from 1, or 0 if there is none
 * @param column the column, counted from 1, or 0 if there is none
 * @param byteOffset the offset in binary input, counted from 0, and otherwise -1
 */
public record Position(String source, int line, int column, long byteOffset) implements Serializable {
    /** The position of a formula that was not read from an input, such as one built in Java. */
    public static final Position UNKNOWN = new Position("", 0, 0, -1);

    /** Returns {@code file:line:column} for text, {@code file: byte 12} for binary data, or else just the source. */
    @Override
    public String toString() {
        if (byteOffset >= 0) {
            return source + ": byte " + byteOffset;
        }
        return line > 0 ? source + ":" + line + ":" + column : source;
    }
}
