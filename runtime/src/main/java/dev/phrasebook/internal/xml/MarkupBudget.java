package dev.phrasebook.internal.xml;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;

/** Checks the depth, the number of elements and the length of text in one formula's markup while it is being read. */
public final class MarkupBudget {
    private final Limits limits;
    private final int deepest;
    private final int largest;
    private int depth;
    private int count;

    public MarkupBudget(Limits limits) {
        this.limits = limits;
        this.deepest = limits.markupDepth();
        this.largest = limits.markupSize();
    }

    /** Counts a start tag. An outermost element starts a new formula, and resets the count. */
    public void enter(StartTag tag) {
        count = depth == 0 ? 1 : count + 1;
        if (++depth > deepest) {
            throw limits.exceeded(Limit.DEPTH).at(tag.line(), tag.column());
        }
        if (count > largest) {
            throw limits.exceeded(Limit.NODES).at(tag.line(), tag.column());
        }
    }

    public void leave() {
        depth--;
    }

    /** Checks the length of a run of text in an element. */
    public void checkText(long length, StartTag tag) {
        if (length > limits.tokenLength()) {
            throw limits.exceeded(Limit.TOKEN_LENGTH).at(tag.line(), tag.column());
        }
    }
}
