package dev.phrasebook.internal.io;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** A first-in, first-out queue of bytes, which spills to a temporary file when it outgrows its share of memory. */
final class ByteQueue implements AutoCloseable {
    private static final int FIRST_CAPACITY = 1 << 14;

    private final int mostInMemory;

    /** The newest bytes, from {@link #taken} up to the buffer's position. Any older ones are in the file. */
    private ByteBuffer memory = ByteBuffer.allocate(0);

    private int taken;
    private @Nullable FileChannel file;
    private long takenFromFile;

    ByteQueue(int mostInMemory) {
        this.mostInMemory = mostInMemory;
    }

    void add(byte[] bytes, int from, int length) throws IOException {
        if (memory.remaining() < length) {
            makeRoom(length);
        }
        memory.put(bytes, from, length);
    }

    /** Moves the oldest bytes into the target, which must have room. Returns false if the queue is empty. */
    boolean takeInto(ByteBuffer target) throws IOException {
        if (file != null && takenFromFile < file.position()) {
            takenFromFile += file.read(target, takenFromFile);
            return true;
        }
        int count = Math.min(target.remaining(), memory.position() - taken);
        target.put(memory.array(), taken, count);
        taken += count;
        return count > 0;
    }

    private void makeRoom(int length) throws IOException {
        memory.flip().position(taken);
        taken = 0;
        if (memory.remaining() + length > mostInMemory) {
            if (file == null) {
                file = FileChannel.open(Files.createTempFile("phrasebook", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
            }
            while (memory.hasRemaining()) {
                file.write(memory);
            }
        }
        int needed = memory.remaining() + length;
        memory = 2 * needed <= memory.capacity()
                ? memory.compact()
                : ByteBuffer.allocate(Math.max(FIRST_CAPACITY, 2 * needed)).put(memory);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
