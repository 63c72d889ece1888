package dev.phrasebook.internal.io;

import java.util.function.IntPredicate;

/** A set of ASCII characters as a lookup table, for loops that test every character of the output. */
public final class AsciiSet {
    private final boolean[] members = new boolean[0x80];

    public AsciiSet(IntPredicate rule) {
        for (int c = 0; c < members.length; c++) {
            members[c] = rule.test(c);
        }
    }

    public boolean has(char c) {
        return c < members.length && members[c];
    }
}
