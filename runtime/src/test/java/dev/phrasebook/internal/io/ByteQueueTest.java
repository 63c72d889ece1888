package dev.phrasebook.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteQueueTest {
    @ParameterizedTest
    @ValueSource(ints = {10, 3000, 1_000_000})
    void bytesComeOutInTheirOrderWhereverTheyWaited(int mostInMemory) throws IOException {
        Random random = new Random(mostInMemory);
        byte[] all = new byte[300_000];
        random.nextBytes(all);
        ByteBuffer taken = ByteBuffer.allocate(all.length);

        try (ByteQueue queue = new ByteQueue(mostInMemory)) {
            for (int added = 0; added < all.length; ) {
                int length = Math.min(random.nextInt(2000), all.length - added);
                queue.add(all, added, length);
                added += length;
                queue.takeInto(taken.limit(Math.min(all.length, taken.position() + 1 + random.nextInt(1500))));
            }
            taken.limit(all.length);
            while (taken.hasRemaining()) {
                assertThat(queue.takeInto(taken)).isTrue();
            }
            assertThat(queue.takeInto(ByteBuffer.allocate(1))).isFalse();
        }

        assertThat(taken.array()).isEqualTo(all);
    }
}
