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
}
