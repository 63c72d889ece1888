package dev.phrasebook;

/**
 * A callback for each chunk of input that is read. Use it to show progress, or block in it to pause the reader while
 * memory is short.
 *
 * @see Phrasebook.Builder#onReading
 */
@FunctionalInterface
public interface ReadingListener {
    /**
     * Called on the reading thread before a chunk is parsed. Parsing waits until this returns. Sizes are measured after
     * decompression.
     *
     * @param bytes the size of this chunk, which is at most 8 KB
     * @param sinceLastFormula the number of bytes read since the last complete formula, including this chunk
     */
    void read(int bytes, long sinceLastFormula);
}
