package dev.phrasebook.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
final class WorkersTest {
    private static final long PIECE = OutputQueue.RESERVED_BYTES / 2;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void effectsComeInTheOrderOfOneThreadHoweverLittleMayWait(int cores) throws IOException {
        Thread caller = Thread.currentThread();
        List<Integer> drained = new ArrayList<>();
        try (Workers workers = new Workers(cores, 1)) {
            workers.forEach(IntStream.range(0, 40).boxed().toList(), (input, queue) -> {
                Random sizes = new Random(input);
                for (int part = 0; part < 10; part++) {
                    int first = input * 100 + part * 10;
                    workers.share(queue.addNested(sizes.nextLong(2 * PIECE)), inner -> {
                        for (int i = first; i < first + 10; i++) {
                            int number = i;
                            inner.add(PIECE, () -> drained.add(caller.equals(Thread.currentThread()) ? number : -1));
                        }
                    });
                }
            });
        }
        assertThat(drained).isEqualTo(IntStream.range(0, 4_000).boxed().toList());
    }

    @Test
    void inputsAndTheirPartsAreWorkedOnAtOnce() throws IOException {
        CountDownLatch inputs = new CountDownLatch(2);
        CountDownLatch parts = new CountDownLatch(2);
        List<Boolean> met = new ArrayList<>();
        try (Workers workers = new Workers(2, Long.MAX_VALUE)) {
            workers.forEach(List.of(1, 2), (input, queue) -> meet(inputs, queue, met));
            workers.forEach(List.of(1), (input, queue) -> {
                workers.share(queue.addNested(0), inner -> meet(parts, inner, met));
                workers.share(queue.addNested(0), inner -> meet(parts, inner, met));
            });
        }
        assertThat(met).containsExactly(true, true, true, true);
    }

    @Test
    void workWaitsWhileTooMuchIsHeld() throws IOException {
        AtomicLong held = new AtomicLong();
        List<Long> seen = new ArrayList<>();
        try (Workers workers = new Workers(2, 10 * PIECE)) {
            workers.forEach(List.of(1, 2), (input, queue) -> {
                for (int i = 0; i < 5_000; i++) {
                    held.incrementAndGet();
                    queue.add(PIECE, () -> seen.add(held.getAndDecrement()));
                }
            });
        }
        // Ten pieces fit in the backlog. Each queue may add two in its reserve, and one that is being added.
        assertThat(seen).hasSize(10_000).allMatch(pieces -> pieces <= 10 + 2 * 3);
    }

    @Test
    void onlyOneLargeFormulaIsInMemoryAtATime() throws IOException {
        AtomicLong inMemory = new AtomicLong();
        List<Long> seen = new ArrayList<>();
        try (Workers workers = new Workers(8, 1 << 20)) {
            workers.forEach(IntStream.range(0, 20).boxed().toList(), (input, queue) -> {
                for (int formula = 0; formula < 3; formula++) {
                    queue.noteBytesRead(1 << 20);
                    inMemory.incrementAndGet();
                    workers.share(
                            queue.addNested(1 << 24),
                            inner -> inner.addMessage(() -> seen.add(inMemory.getAndDecrement())));
                }
            });
        }

        assertThat(seen).hasSize(60).containsOnly(1L);
    }

    @Test
    void workThatAwaitsDrainingIsDoneInOrder() throws IOException {
        List<Integer> done = Collections.synchronizedList(new ArrayList<>());
        List<Integer> inputs = IntStream.range(0, 50).boxed().toList();
        try (Workers workers = new Workers(8, Long.MAX_VALUE)) {
            workers.forEach(
                    inputs,
                    (input, queue) -> workers.share(queue.addNested(0), inner -> {
                        inner.awaitDraining();
                        done.add(input);
                    }));
        }

        assertThat(done).isEqualTo(inputs);
        assertThat(Result.run("1" + "+1".repeat(20_000), "eval", "--from", "infix")
                        .out())
                .isEqualTo("20001\n");
    }

    @Test
    void oneJobStartsNoHelper() throws IOException {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        try (Workers workers = new Workers(1, 1, Long.MAX_VALUE)) {
            workers.forEach(
                    List.of(1, 2, 3),
                    (input, queue) -> workers.share(queue.addNested(0), inner -> threads.add(Thread.currentThread())));
        }

        assertThat(threads).hasSize(1);
        assertThat(Result.run("", "eval", "--jobs", "1", "-e", "2")).isEqualTo(new Result(0, "2\n", ""));
        assertThat(Result.run("", "check", "--jobs", "0", "-e", "2").err()).contains("--jobs must be at least 1");
    }

    @Test
    void theFirstFailureInOrderEndsTheRunAfterWhatCameBeforeIt() {
        CountDownLatch both = new CountDownLatch(2);
        List<Boolean> met = new ArrayList<>();
        try (Workers workers = new Workers(2, Long.MAX_VALUE)) {
            assertThatThrownBy(() -> workers.forEach(List.of("first", "second"), (input, queue) -> {
                        meet(both, queue, met);
                        throw new OutOfMemoryError(input);
                    }))
                    .isInstanceOf(OutOfMemoryError.class)
                    .hasMessage("first");
        }
        assertThat(met).containsExactly(true);
    }

    @Test
    void workIsDoneEvenIfNoHelperCanBeStarted() throws IOException {
        Workers workers = new Workers(2, Long.MAX_VALUE);
        workers.close();
        OutputQueue queue = new OutputQueue(new OutputQueue.Backlog(Long.MAX_VALUE));
        List<String> drained = new ArrayList<>();
        workers.share(queue, own -> own.addMessage(() -> drained.add("done")));
        queue.drain();
        assertThat(drained).containsExactly("done");
    }

    /** Waits for the other tasks to reach the latch, and records whether they did, which shows that they overlap. */
    private static void meet(CountDownLatch all, OutputQueue queue, List<Boolean> met) {
        all.countDown();
        try {
            boolean together = all.await(20, SECONDS);
            queue.addMessage(() -> met.add(together));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
