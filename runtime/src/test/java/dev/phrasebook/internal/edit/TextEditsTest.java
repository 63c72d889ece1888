package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextEditsTest {
    private final SourceElement element = MarkupScanner.scan("..<a>345</a>..", 2);
    private final TextEdits edits = new TextEdits();

    @Test
    void theyApplyInTheOrderOfTheText() {
        edits.replace(7, 8, "five");
        edits.replace(5, 6, "three");
        edits.replace(5, 5, "+");

        assertThat(edits.applyTo(element)).isEqualTo("<a>+three4five</a>");
    }

    @Test
    void oneThatOverlapsAnEarlierOneIsLeftOut() {
        edits.replace(5, 7, "x");
        edits.replace(6, 8, "y");

        assertThat(edits.applyTo(element)).isEqualTo("<a>x5</a>");
    }

    @Test
    void laterOnesCanBeTakenBack() {
        edits.replace(7, 8, "");
        edits.replace(5, 6, "");
        edits.keepFirst(1);

        assertThat(edits.applyTo(element)).isEqualTo("<a>34</a>");
    }
}
