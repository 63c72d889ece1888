package dev.phrasebook.internal.objects;

import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.DocumentIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharingTest {
    private static Sharing sharingOf(String formula) {
        return new Sharing(popcorn(formula), new DocumentIds());
    }

    @Test
    void aRepeatedTermGetsAnIdWhenItIsFirstWritten() {
        Sharing sharing = sharingOf("$f(sin($x), sin($x))");

        assertThat(sharing.earlierId(popcorn("sin($x)"))).isNull();
        assertThat(sharing.newId(popcorn("sin($x)"), null)).isEqualTo("t1");
        assertThat(sharing.earlierId(popcorn("sin($x)"))).isEqualTo("t1");
    }

    @Test
    void aTermIsSharedUnderItsOwnIdIfItHasOne() {
        Sharing sharing = sharingOf("$f(sin($x), sin($x))");

        assertThat(sharing.newId(popcorn("sin($x)"), "mine")).isEqualTo("mine");
        assertThat(sharing.earlierId(popcorn("sin($x)"))).isEqualTo("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $f($x, $x)                           | $x
            $f(sin($x), cos($x))                 | sin($x)
            $f(sin(cos($x)), sin(cos($x)))       | cos($x)
            lambda[$x{d.k -> 1} -> $x{d.k -> 1}] | $x{d.k -> 1}
            """)
    void aLeafOrATermThatCouldNotBeReferredToGetsNoId(String formula, String term) {
        assertThat(sharingOf(formula).newId(popcorn(term), null)).isNull();
    }

    @Test
    void aFreshIdDoesNotCaptureAnUnresolvedReference() {
        assertThat(sharingOf("$f(#t1, #t2)").freshId()).isEqualTo("t3");
    }
}
