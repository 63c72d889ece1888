package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IdsTest {
    @Test
    void anIdOfAnyKindStandsNoMoreOftenThanItDid() {
        SourceElement original = MarkupScanner.scan("<a id = 'p'><b c:id='q' metaid='r' grid='g'/></a>", 0);

        assertThat(Ids.withoutRepeats(
                        "<b c:id='q' id='other'><b id = 'p' c:id='q' grid='g'/><b id='p' grid='g'/></b>", original))
                .isEqualTo("<b c:id='q'><b id = 'p' grid='g'/><b grid='g'/></b>");
        assertThat(Ids.occurIn(original)).isTrue();
        assertThat(Ids.occurIn(MarkupScanner.scan("<a grid='g'/>", 0))).isFalse();
    }
}
