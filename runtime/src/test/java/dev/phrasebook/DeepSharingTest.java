package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.model.Variables;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Shared terms are found and converted however deep they lie, on an ordinary stack. */
class DeepSharingTest {
    @Test
    void aFaultBesideADeepDeclarationIsStillReported() {
        String deep = "<apply id='a'><sin/>" + "<apply><sin/>".repeat(9_000) + "<ci>x</ci>" + "</apply>".repeat(9_001);
        byte[] input = Terms.math(deep + "<declare><ci>y</ci><share src='#a'/></declare><sine/>")
                .getBytes(UTF_8);
        assertThatThrownBy(() -> Terms.readAll(Phrasebook.standard(), input))
                .isInstanceOf(PhrasebookException.class)
                .hasMessageContaining("<sine> is not a Content MathML element");
    }

    @Test
    void contentInsidePresentationCanBeShared() {
        String levels = IntStream.range(0, 2_000)
                .mapToObj(i -> "<apply id='b" + i + "'><share src='#b" + i + "'/><mrow>")
                .collect(joining());
        String formula =
                "<apply><share src='#f'/><mrow>" + levels + "<ci id='f'>f</ci>" + "</mrow></apply>".repeat(2_001);
        assertThat(Phrasebook.standard().read(Terms.math(formula)).children())
                .first()
                .isEqualTo(Variables.any("f"));
    }
}
