package dev.phrasebook;

import java.io.Serializable;

/**
 * A place in an input.
 *
 * @param source the name of the input, or empty for an object that was not read
 * @param line counted from 1, or 0 where there are no lines
 * @param column counted from 1, or 0 where there are no lines
 * @param byteOffset counted from 0 in binary input, and otherwise -1
 */
public record Position(String source, int line, int column, long byteOffset) implements Serializable {
    /** The position of an object that was not read. */
    public static final Position UNKNOWN = new Position("", 0, 0, -1);

    /** {@code file:line:column}, or {@code file: byte offset}. */
    @Override
    public String toString() {
        if (byteOffset >= 0) {
            return source + ": byte " + byteOffset;
        }
        return line > 0 ? source + ":" + line + ":" + column : source;
    }
}
