package dev.phrasebook.internal.javasource;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StringLiteralsTest {
    @Test
    void everythingButPrintableAsciiIsEscaped() {
        assertThat(StringLiterals.literal("a\"\\\n\r\t\0é")).isEqualTo("\"a\\\"\\\\\\n\\r\\t\\u0000\\u00e9\"");
    }

    @Test
    void textThatIsTooLongForAConstantIsJoined() {
        String longest = "a".repeat(20_000);

        assertThat(StringLiterals.literal(longest)).isEqualTo('"' + longest + '"');
        assertThat(StringLiterals.literal(longest + "b")).isEqualTo("String.join(\"\", \"" + longest + "\", \"b\")");
    }
}
