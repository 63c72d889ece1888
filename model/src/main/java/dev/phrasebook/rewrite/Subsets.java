package dev.phrasebook.rewrite;

import java.util.BitSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;

/** Iterates over the non-empty subsets of a set of indexes, smallest first: {0}, {1}, {2}, {0, 1}, {0, 2} and so on. */
final class Subsets implements Iterator<BitSet> {
    private final int[] members;
    private final int largest;

    /** The positions in {@link #members} of the next subset, in ascending order. */
    private int[] positions = {0};

    /** Lists the subsets with at most {@code largest} members. */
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

    /** Moves to the next subset of the same size in lexicographic order, or else to the first of the next size. */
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
