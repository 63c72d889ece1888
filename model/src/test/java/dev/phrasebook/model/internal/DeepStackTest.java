package dev.phrasebook.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeepStackTest {
    private static final int DEEP = DeepStack.SHALLOW + 1;

    private final Thread caller = Thread.currentThread();

    private static int countDown(int levels) {
        return levels == 0 ? 0 : 1 + countDown(levels - 1);
    }

    private static Thread threadFor(int levels) {
        return DeepStack.call(levels, Thread::currentThread);
    }

    /** Returns once the thread is parked with no interrupt pending. */
    private static void awaitParked(Thread thread) {
        while (thread.isInterrupted() || thread.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
    }

    /** Throws a checked exception without declaring it, as code in other JVM languages can. */
    @SuppressWarnings("unchecked")
    private static <E extends Throwable> Object throwUnchecked(Throwable thrown) throws E {
        throw (E) thrown;
    }

    @Test
    void shallowWorkStaysOnTheCallingThread() {
        assertThat(threadFor(0)).isSameAs(caller);
        assertThat(threadFor(DeepStack.SHALLOW)).isSameAs(caller);
    }

    @Test
    void deepWorkMovesToADaemonThreadThatThenEnds() throws InterruptedException {
        Thread worker = threadFor(DEEP);

        assertThat(worker).isNotSameAs(caller);
        assertThat(worker.getName()).isEqualTo("phrasebook-deep");
        assertThat(worker.isDaemon()).isTrue();
        worker.join();
    }

    @Test
    void recursionThatOverflowsTheCallersStackSucceeds() throws Exception {
        FutureTask<Integer> task = new FutureTask<>(() -> {
            assertThatThrownBy(() -> countDown(100_000)).isInstanceOf(StackOverflowError.class);
            return DeepStack.call(100_000, () -> countDown(100_000));
        });
        new Thread(null, task, "small", 256 * 1024).start();

        assertThat(task.get()).isEqualTo(100_000);
    }

    @Test
    void nestedWorkMovesAgainOnlyIfItIsDeeper() {
        List<Thread> threads =
                DeepStack.call(100, () -> List.of(Thread.currentThread(), threadFor(100), threadFor(101)));

        assertThat(threads.get(1)).isSameAs(threads.get(0));
        assertThat(threads.get(2)).isNotIn(threads.get(0), caller);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, DEEP})
    void workAndCallbacksRunOnceAndInOrder(int levels) {
        List<String> events = new ArrayList<>();

        DeepStack.run(levels, () -> {
            events.add("start");
            DeepStack.runOnCaller(() -> events.add("first"));
            events.add(DeepStack.onCaller(() -> "second"));
            events.add("end");
        });

        assertThat(events).containsExactly("start", "first", "second", "end");
    }

    @Test
    void aResultMayBeNull() {
        assertThat(DeepStack.<Object>call(DEEP, () -> DeepStack.onCaller(() -> null)))
                .isNull();
    }

    @Test
    void aCallbackOutsideDeepWorkRunsInPlace() {
        assertThat(DeepStack.<Thread>onCaller(Thread::currentThread)).isSameAs(caller);
    }

    @Test
    void aCallbackReachesTheCallerThroughSeveralWorkers() {
        Thread reached =
                DeepStack.call(100, () -> DeepStack.call(200, () -> DeepStack.onCaller(Thread::currentThread)));

        assertThat(reached).isSameAs(caller);
    }

    @Test
    void aCallbackHoldsTheCallersLocksAndTheWorkDoesNot() {
        Object lock = new Object();
        synchronized (lock) {
            List<Boolean> held = DeepStack.call(
                    DEEP, () -> List.of(Thread.holdsLock(lock), DeepStack.onCaller(() -> Thread.holdsLock(lock))));

            assertThat(held).containsExactly(false, true);
        }
    }

    @Test
    void aCallbackMayStartDeepWorkOfItsOwn() {
        Supplier<Thread> callback = () -> DeepStack.call(DEEP, () -> DeepStack.onCaller(Thread::currentThread));

        assertThat(DeepStack.<Thread>call(DEEP, () -> DeepStack.onCaller(callback)))
                .isSameAs(caller);
    }

    @Test
    void noCallbackIsLostAmongMany() {
        int total = DeepStack.call(
                DEEP,
                () -> IntStream.rangeClosed(1, 200)
                        .map(n -> DeepStack.onCaller(() -> n))
                        .sum());

        assertThat(total).isEqualTo(200 * 201 / 2);
    }

    @Test
    void theWorkSeesTheCallersContextClassLoader() throws IOException {
        ClassLoader original = caller.getContextClassLoader();
        try (URLClassLoader own = new URLClassLoader(new URL[0])) {
            caller.setContextClassLoader(own);

            assertThat(DeepStack.<ClassLoader>call(
                            DEEP, () -> Thread.currentThread().getContextClassLoader()))
                    .isSameAs(own);
        } finally {
            caller.setContextClassLoader(original);
        }
    }

    static Stream<Throwable> uncheckedFailures() {
        return Stream.of(new IllegalArgumentException("bad"), new LinkageError("worse"));
    }

    @ParameterizedTest
    @MethodSource("uncheckedFailures")
    void anUncheckedFailureReachesTheCallerUnwrapped(Throwable failure) {
        Supplier<Object> failing = () -> throwUnchecked(failure);

        assertThatThrownBy(() -> DeepStack.call(DEEP, failing)).isSameAs(failure);
        assertThatThrownBy(() -> DeepStack.call(100, () -> DeepStack.call(200, () -> DeepStack.onCaller(failing))))
                .isSameAs(failure);
    }

    @Test
    void theWorkCanCatchTheFailureOfACallbackAndGoOn() {
        RuntimeException failure = new IllegalArgumentException("bad");

        String result = DeepStack.call(DEEP, () -> {
            assertThatThrownBy(() -> DeepStack.onCaller(() -> throwUnchecked(failure)))
                    .isSameAs(failure);
            return DeepStack.onCaller(() -> "recovered");
        });

        assertThat(result).isEqualTo("recovered");
    }

    @Test
    void anUndeclaredCheckedExceptionIsWrapped() {
        IOException failure = new IOException("disk");

        assertThatThrownBy(() -> DeepStack.call(DEEP, () -> throwUnchecked(failure)))
                .isInstanceOf(IllegalStateException.class)
                .rootCause()
                .isSameAs(failure);
    }

    @Test
    void anInterruptedCallerStillGetsTheResultAndStaysInterrupted() {
        String result = DeepStack.call(DEEP, () -> {
            caller.interrupt();
            awaitParked(caller);
            return DeepStack.onCaller(() -> "done");
        });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result).isEqualTo("done");
    }

    @Test
    void anInterruptedWorkerStillWaitsForItsCallbackAndStaysInterrupted() {
        List<Object> outcome = DeepStack.call(DEEP, () -> {
            Thread worker = Thread.currentThread();
            worker.interrupt();
            String result = DeepStack.onCaller(() -> {
                awaitParked(worker);
                return "done";
            });
            return List.of(result, worker.isInterrupted());
        });

        assertThat(outcome).containsExactly("done", true);
        assertThat(Thread.interrupted()).isFalse();
    }
}
