package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Displayed notation must not look like a different formula, as rem would if it were shown as mod. */
class MisleadingDisplayTest {
    private static String latex(String popcorn) {
        return Phrasebook.standard().write(Terms.popcorn(popcorn), Format.LATEX).replace(" ", "");
    }

    @Test
    void aRemainderIsNotShownAsMod() {
        assertThat(latex("integer1.remainder(-9, 4)")).contains("rem").doesNotContain("mod");
    }

    @ParameterizedTest
    @CsvSource({"max, 'max({$a, $b})'", "sin, sin($a)", "gcd, 'gcd($a, $b)'"})
    void aStandardFunctionKeepsItsNameBesideAVariable(String name, String call) {
        assertThat(latex("$" + name + " = " + call)).endsWith("=" + latex(call)).contains("(2)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sum", "product"})
    void anOrientedRangeShowsItsDirection(String operator) {
        assertThat(latex(operator + "(interval1.oriented_interval($n, 1), lambda[$k -> $k])"))
                .contains("_{k=n}^{1}");
    }
}
