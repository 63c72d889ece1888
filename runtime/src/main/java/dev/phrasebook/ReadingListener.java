package dev.phrasebook;

/** Hears of input as it is read, to show progress or to hold a reader back while memory is short. */
@FunctionalInterface
public interface ReadingListener {
    /**
     * Called on the reading thread before each piece of input is parsed, which waits until this returns. Sizes count after any unpacking.
     *
     * @param bytes the size of this piece, which is at most 8 KB
     * @param sinceLastFormula all that has been read since the last formula was complete, with this piece
     */
    void read(int bytes, long sinceLastFormula);
}
