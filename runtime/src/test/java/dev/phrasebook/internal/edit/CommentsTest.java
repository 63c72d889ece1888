package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommentsTest {
    private final SourceElement original = MarkupScanner.scan("<a><!--x--><b/><!-- <y> --><!--x--></a>", 0);

    @Test
    void eachOfTwoEqualCommentsCounts() {
        assertThat(Comments.lostIn("<c><!--x--></c>", original)).containsExactly("<!-- <y> -->", "<!--x-->");
    }

    @Test
    void oneThatMovesOrIsRepeatedIsNotLost() {
        assertThat(Comments.lostIn("<c><!-- <y> --><!--x--><!--x--><!--x--></c>", original))
                .isEmpty();
    }
}
