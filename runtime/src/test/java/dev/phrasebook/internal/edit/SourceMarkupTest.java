package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Position;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourceMarkupTest {
    private static Position at(int line, int column) {
        return new Position("d", line, column, -1);
    }

    @Test
    void anElementIsFoundAtTheLineAndColumnThatAParserGives() {
        SourceMarkup markup = new SourceMarkup("..<a><b/>\r\n <c/>\r<d/></a>..", 2, 7, 30);

        assertThat(Stream.of(at(7, 30), at(7, 33), at(8, 2), at(9, 1)).map(place -> markup.elementAt(place).name))
                .containsExactly("a", "b", "c", "d");
        assertThat(markup.elementAt(at(8, 1))).isNull();
    }

    @Test
    void changesMayComeInAnyOrderAndARepeatedOneCountsOnce() {
        SourceMarkup markup = new SourceMarkup("..<a><b/> <c/></a>..", 2, 1, 1);

        markup.replace(markup.elementAt(at(1, 9)), "C");
        markup.replace(markup.elementAt(at(1, 4)), "B");
        markup.replace(markup.elementAt(at(1, 9)), "C");

        assertThat(markup.edited()).isEqualTo("<a>B C</a>");
    }
}
