package dev.phrasebook.internal.openmath.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.xml.XmlSyntax;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameEscapesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            α_x      | α_x
            a b      | a_x0020_b
            1a1      | _x0031_a1
            a:b      | a_x003A_b
            😀        | _xD83D__xDE00_
            ~~       | _x0000_
            _x0000_  | _x005F_x0000_
            a_x0020_ | a_x005F_x0020_
            a_x0041_ | a_x0041_
            a_x003a_ | a_x003a_
            a_x005F_ | a_x005F_
            """)
    void escapesOnlyWhatWouldNotReadBack(String name, String escaped) {
        assertThat(NameEscapes.encode(name)).isEqualTo(escaped);
        assertThat(NameEscapes.decode(escaped)).isEqualTo(name);
    }

    @Test
    void namesThatLookLikeEscapesComeBack() {
        List<String> pieces = List.of("_", "_x", "x", "0000", "0020", "0031", "005F", " ", "1", "a");
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            String name = String.join(
                    "",
                    random.ints(random.nextInt(9), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .toList());
            String escaped = NameEscapes.encode(name);

            assertThat(escaped).matches(XmlSyntax::isName);
            assertThat(NameEscapes.decode(escaped)).isEqualTo(name);
        }
    }
}
