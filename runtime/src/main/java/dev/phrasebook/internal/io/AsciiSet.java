package dev.phrasebook.internal.io;

import java.util.function.IntPredicate;

/** Some ASCII characters, in a table, for loops that look at each character of the output. */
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
