package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LayoutTest {
    private static SourceElement first(String text) {
        return MarkupScanner.scan(text, text.indexOf('<'));
    }

    @Test
    void aLeafOnItsOwnLineLearnsFromItsParent() {
        SourceElement leaf =
                first("\r\n <apply><sin/>\r\n     <ci>x</ci></apply>").children.get(1);

        assertThat(Layout.at(leaf)).isEqualTo(new Layout("     ", "    ", "\r\n", true));
    }

    @Test
    void whatWasOnOneLineStaysOnOne() {
        SourceElement sine = first("\n  <apply><sin/><ci>x</ci></apply>");

        assertThat(Layout.at(sine)).isEqualTo(Layout.ONE_LINE);
        assertThat(Layout.at(sine.children.get(1))).isEqualTo(Layout.ONE_LINE);
    }

    @Test
    void shiftingLeavesCommentsAndTextAlone() {
        SourceElement moved = first("\n <list>\n  <!--\n  <old/>\n  -->\n  <cs>\n  </cs>\n </list>");

        assertThat(new Layout("   ", " ", "\n", false).shifted(moved.source(), moved))
                .isEqualTo("<list>\n    <!--\n  <old/>\n  -->\n    <cs>\n  </cs>\n   </list>");
    }

    @Test
    void indentationStopsGrowingInDeepMarkup() {
        Layout layout = new Layout("", "  ", "\n", false);
        for (int level = 0; level < 1_000; level++) {
            layout = layout.inner();
        }
        assertThat(layout.indentation()).hasSize(240);
    }

    @Test
    void aChildThatIsIndentedLessThanItsParentGivesTheUsualStep() {
        assertThat(Layout.at(first("\n    <list>\n <pi/></list>"))).isEqualTo(new Layout("    ", "  ", "\n", false));
    }

    @Test
    void shiftingSkipsInstructionsAndLinesThatAreIndentedLess() {
        SourceElement moved = first("\n  <list>\n   <?pi a>\n  <b?>\n<pi/>\n  </list>");
        assertThat(new Layout("", " ", "\n", false).shifted(moved.source(), moved))
                .isEqualTo("<list>\n <?pi a>\n  <b?>\n<pi/>\n</list>");
    }

    @Test
    void anElementFromTheMiddleOfALineIsNotShifted() {
        SourceElement moved = first("text <list>\n  <pi/></list>");
        assertThat(new Layout("    ", " ", "\n", false).shifted(moved.source(), moved))
                .isEqualTo(moved.source());
    }
}
