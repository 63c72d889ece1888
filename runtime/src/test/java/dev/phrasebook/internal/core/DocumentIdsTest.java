package dev.phrasebook.internal.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocumentIdsTest {
    private final DocumentIds ids = new DocumentIds();

    @Test
    void freshIdsSkipThoseOfTheDocument() {
        assertThat(Stream.of("t2", "t3", "t04", "other", "t99999999999999999999")
                        .map(ids::reserve))
                .containsOnly(false);

        assertThat(List.of(ids.fresh(), ids.fresh(), ids.fresh())).containsExactly("t1", "t4", "t5");
    }

    @Test
    void aClashIsReportedOnceAndOnlyForAnIdThatWasGenerated() {
        ids.reserve("t1");
        assertThat(ids.fresh()).isEqualTo("t2");

        assertThat(ids.reserve("t1")).isFalse();
        assertThat(ids.reserve("t2")).isTrue();
        assertThat(ids.reserve("t2")).isFalse();
    }
}
