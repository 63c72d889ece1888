package dev.phrasebook.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests foreign content, and which white space {@link MarkupLayout} drops from it. */
class ForeignTest {
    private static final String MATHML = "http://www.w3.org/1998/Math/MathML";

    /**
     * Reads one step for each character: m opens an element of MathML, h one of another namespace, and a slash closes
     * either. An underscore is a space, and anything else is text.
     */
    private static List<Markup> steps(String sketch) {
        return sketch.chars()
                .<Markup>mapToObj(step -> switch (step) {
                    case 'm' -> new Markup.Start(MATHML, "m", List.of());
                    case 'h' -> new Markup.Start("urn:other", "h", List.of());
                    case '/' -> new Markup.End();
                    case '_' -> new Markup.Text(" ");
                    default -> new Markup.Text(Character.toString(step));
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            _,          _
            _h/_,       h/
            xh/_,       xh/
            m_m/_m/_/,  mm/m//
            m_/,        m_/
            mxm/y/,     mxm/y/
            h_h/_h/_/,  h_h/_h/_/
            h_m/_/,     h_m/_/
            m_h_h//_/,  mh_h///
            m/_m/,      m/m/
            h/_h/,      h/_h/
            """)
    void whiteSpaceIsDroppedOnlyWhereItIsLayout(String given, String kept) {
        assertThat(Foreign.of("", steps(given)).content()).isEqualTo(steps(kept));
    }

    @Test
    void adjacentTextIsJoinedAndKeepsItsSpaces() {
        Foreign foreign = Foreign.of("e", steps("_x_h_y/z_"));

        assertThat(foreign.content()).hasSize(5).startsWith(new Markup.Text(" x "));
        assertThat(foreign.text()).isEqualTo(" x  yz ");
        assertThat(foreign.encoding()).isEqualTo("e");
    }

    @ParameterizedTest
    @CsvSource({"'', false", "xy, false", "h/, true"})
    void onlyTagsMakeElements(String sketch, boolean expected) {
        assertThat(Foreign.of("", steps(sketch)).hasElements()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"h//, foreign content has an end tag with no start tag", "hmh/, foreign content leaves <m> open"})
    void unbalancedTagsAreRefused(String sketch, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Foreign.of("", steps(sketch)))
                .withMessage(message);
    }

    @Test
    void attributesAreSortedByNamespaceAndThenName() {
        Markup.Attribute first = new Markup.Attribute("", "", "b", "3");
        Markup.Attribute second = new Markup.Attribute("", "", "c", "2");
        Markup.Attribute third = new Markup.Attribute("urn:n", "n", "a", "1");

        assertThat(new Markup.Start("", "e", List.of(third, second, first)).attributes())
                .containsExactly(first, second, third);
        assertThat(new Markup.Start("", "e", List.of(second, first)).attributes())
                .containsExactly(first, second);
    }

    @Test
    void onlyTheWhiteSpaceOfXmlIsLayout() {
        Markup start = new Markup.Start(MATHML, "m", List.of());
        List<Markup> noBreakSpace = List.of(new Markup.Text("\u00a0"), start, new Markup.End());

        assertThat(Foreign.of("", List.of(new Markup.Text("\t\r\n"), start, new Markup.End()))
                        .content())
                .isEqualTo(steps("m/"));
        assertThat(Foreign.of("", noBreakSpace).content()).isEqualTo(noBreakSpace);
    }
}
