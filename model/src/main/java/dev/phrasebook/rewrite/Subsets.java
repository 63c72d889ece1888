package dev.phrasebook.rewrite;

import java.util.BitSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;

/** The subsets of a set of indexes, the smallest first: {0}, {1}, {2}, {0, 1}, {0, 2}, and so on. It leaves out the empty one. */
final class Subsets implements Iterator<BitSet> {
    private final int[] members;
    private final int largest;

    /** The positions in {@link #members} of the next subset, in ascending order. */
    private int[] positions = {0};

    /** Lists the subsets that have at most so many members. */
    Subsets(BitSet set, int largest) {
        this.members = set.stream().toArray();
        this.largest = Math.min(largest, members.length);
    }

    @Override
    public boolean hasNext() {
        return positions.length <= largest;
    }

    @Override
    public BitSet next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        BitSet subset = new BitSet();
        for (int position : positions) {
            subset.set(members[position]);
        }
        advance();
        return subset;
    }

    private void advance() {
        int size = positions.length;
        int movable = size - 1;
        while (movable >= 0 && positions[movable] == members.length - size + movable) {
            movable--;
        }
        if (movable < 0) {
            positions = IntStream.rangeClosed(0, size).toArray();
            return;
        }
        positions[movable]++;
        for (int i = movable + 1; i < size; i++) {
            positions[i] = positions[i - 1] + 1;
        }
    }
}
