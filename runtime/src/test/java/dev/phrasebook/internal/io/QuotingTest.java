package dev.phrasebook.internal.io;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.Limits;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuotingTest {
    private static String read(String quoted, boolean lineEnds) {
        return Quoting.read(new Scanner(quoted, Limits.STANDARD), lineEnds);
    }

    static Stream<Arguments> texts() {
        return Stream.of(
                Arguments.of("it's \"é😀\"", "'it\\'s \"é😀\"'"),
                Arguments.of("a\\b\n\t", "'a\\\\b\\n\\u0009'"),
                Arguments.of("\u2028\u2029\uD835", "'\\u2028\\u2029\\ud835'"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("texts")
    void escapesOnlyWhatIsUnsafeAndReadsItBack(String text, String quoted) {
        assertThat(Quoting.quoted(text, '\'')).isEqualTo(quoted);
        assertThat(read(quoted, false)).isEqualTo(text);
    }

    @Test
    void readsEveryEscapeOfJson() {
        assertThat(read("\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00E9\"", false)).isEqualTo("\"\\/\b\f\n\r\té");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'a\\x'", "'a\\u12G4'", "'a\\u12", "'a\\"})
    void anUnknownEscapeIsReportedAtItsBackslash(String quoted) {
        assertThat(faultOf(() -> read(quoted, false)))
                .isEqualTo("in:1:3: this is no escape; write \\\\ for a backslash");
    }

    @Test
    void aStringSpansLinesOnlyIfAllowed() {
        assertThat(read("'a\nb'", true)).isEqualTo("a\nb");
        assertThat(faultOf(() -> read("'a\nb'", false))).isEqualTo("in:1:1: this quote is never closed");
    }
}
