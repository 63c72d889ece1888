package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <a id='lost' class='c'/>         | <b/>                 | <b id='lost'/>
            <a id='kept'/>                   | <b/>                 | <b/>
            <a id='lost'/>                   | <b id='own'/>        | <b id='own'/>
            <a xmlns:c='urn:c' c:id='lost'/> | <b/>                 | <b c:id='lost' xmlns:c='urn:c'/>
            <a xmlns:c='urn:c' c:id='lost'/> | <b xmlns:c='urn:c'/> | <b c:id='lost' xmlns:c='urn:c'/>
            <a xmlns:id='lost'/>             | <b/>                 | <b/>
            """)
    void aLostIdMovesToAReplacementThatHasNone(String replaced, String replacement, String expected) {
        assertThat(Ids.passedOn(MarkupScanner.scan(replaced, 0), replacement, Set.of("lost")))
                .isEqualTo(expected);
    }
}
