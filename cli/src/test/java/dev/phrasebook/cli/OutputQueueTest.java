package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class OutputQueueTest {
    private final OutputQueue.Backlog backlog = new OutputQueue.Backlog(Long.MAX_VALUE);
    private final OutputQueue queue = new OutputQueue(backlog);
    private final List<String> printed = new ArrayList<>();

    @Test
    void aNestedQueueIsDrainedWhereItWasAddedHoweverLateItIsFilled() throws IOException {
        queue.fill(own -> {
            own.addMessage(() -> printed.add("first"));
            OutputQueue nested = own.addNested(0);
            own.addMessage(() -> printed.add("third"));
            nested.fill(inner -> inner.addMessage(() -> printed.add("second")));
        });
        assertThat(printed).isEmpty();

        queue.drain();
        assertThat(printed).containsExactly("first", "second", "third");
    }

    @Test
    void aFailureOfTheTaskIsThrownAfterItsOutput() {
        RuntimeException failure = new IllegalStateException();
        queue.fill(own -> {
            own.addMessage(() -> printed.add("before"));
            throw failure;
        });
        assertThatThrownBy(queue::drain).isSameAs(failure);
        assertThat(printed).containsExactly("before");
    }

    @Test
    void aThreadThatDiesOutsideAnyTaskEndsTheWaitForOutput() {
        Error failure = new OutOfMemoryError();
        backlog.fail(failure);
        assertThatThrownBy(queue::drain).isSameAs(failure);
    }

    @Test
    void aWorkerThatWaitsForRoomCanBeInterrupted() {
        OutputQueue full = new OutputQueue(new OutputQueue.Backlog(1));
        full.add(1, () -> {});

        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> full.add(1, () -> {})).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
