package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConvertTest {
    @Test
    void sharingWarnsOnlyIfTheFormatHasNoReferences() {
        assertThat(Result.run("", "convert", "--share", "--to", "infix", "-e", "x"))
                .isEqualTo(new Result(0, "x\n", "phrasebook: warning: --share has no effect on infix\n"));
        assertThat(Result.run("", "convert", "--share", "--to", "json", "-e", "x")
                        .err())
                .isEmpty();
    }

    @Test
    void aFormatThatIsNeverIndentedMayBeLabelledAndPretty() {
        assertThat(Result.run(
                        "<m id='a'><math><ci>x</ci></math></m>", "convert", "--label", "--pretty", "--to", "infix"))
                .isEqualTo(new Result(0, "m[a]\tx\n", ""));
    }

    @Test
    void aFormulaMayStartWithTwoMinuses() {
        assertThat(Result.run("", "convert", "--to", "mathml", "-e", "--x").out())
                .contains("<apply><minus/><apply><minus/><ci>x</ci></apply></apply>");
    }

    @Test
    void strippingAnnotationsDropsAClass() {
        assertThat(Result.run("<ci class='c'>x</ci>", "convert", "--strip-annotations", "--to", "popcorn"))
                .isEqualTo(new Result(0, "$x\n", ""));
    }

    @Test
    void aPageHasTheFormulasBeforeAFailureButNoEnd() {
        Result result = Result.run("<math><ci>first</ci><apply/><ci>last</ci></math>", "convert", "--to", "html");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains(">first</mi>").doesNotContain(">last</mi>", "</html>");
    }
}
