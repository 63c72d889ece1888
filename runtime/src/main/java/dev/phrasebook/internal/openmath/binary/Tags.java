package dev.phrasebook.internal.openmath.binary;

/**
 * The tag bytes of the binary encoding (section 3.2 of the standard). The low five bits give the kind of token, and the
 * high three are flags. The end tag of a compound object is its start tag plus one.
 */
final class Tags {
    static final int SMALL_INTEGER = 1;
    static final int BIG_INTEGER = 2;
    static final int FLOAT = 3;
    static final int BYTES = 4;
    static final int VARIABLE = 5;
    static final int LATIN1_STRING = 6;
    static final int UTF16_STRING = 7;
    static final int SYMBOL = 8;
    static final int BASE = 9;
    static final int FOREIGN = 12;
    static final int APPLICATION = 16;
    static final int ATTRIBUTION = 18;
    static final int PAIRS = 20;
    static final int ERROR = 22;
    static final int OBJECT = 24;
    static final int BINDING = 26;
    static final int VARIABLES = 28;
    static final int INTERNAL_REFERENCE = 30;
    static final int EXTERNAL_REFERENCE = 31;

    /** The mask for the kind of token. */
    static final int KIND = 0x1f;

    /** Flag: the value is split into packets, and another follows this one. */
    static final int STREAMED = 0x20;

    /**
     * Flag: the object has an id, and can be referred to. On the start tag it means that a version follows. Without a
     * version, it marks a name or string as a reference to an earlier one, as in OpenMath 1.
     */
    static final int SHARED = 0x40;

    /** Flag: lengths take four bytes, not one. */
    static final int LONG = 0x80;

    private Tags() {}
}
