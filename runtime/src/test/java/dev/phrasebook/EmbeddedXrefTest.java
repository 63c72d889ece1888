package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedXrefTest {
    @ParameterizedTest
    @ValueSource(strings = {"<d>%s</d>", "<!DOCTYPE html><p>%s<br>"})
    void aDroppedXrefGetsOneWarning(String document) {
        String formulas =
                Terms.math("<ci>a</ci>") + ("\n" + Terms.math("<apply><sin/><ci xref='p'>a</ci></apply>")).repeat(2);
        List<Diagnostic> warnings = new ArrayList<>();

        Phrasebook.builder()
                .onWarning(warnings::add)
                .build()
                .embed(
                        new ByteArrayInputStream(document.formatted(formulas).getBytes(UTF_8)),
                        "f",
                        Format.MATHML,
                        OutputStream.nullOutputStream());

        assertThat(warnings).singleElement().asString().startsWith("f:2:").contains("xref is left out");
    }
}
