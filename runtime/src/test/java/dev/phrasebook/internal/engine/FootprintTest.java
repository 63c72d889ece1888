package dev.phrasebook.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.FormulaResult;
import dev.phrasebook.Phrasebook;
import java.io.ByteArrayInputStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FootprintTest {
    private static final String LONG = "a".repeat(10_000);

    /** Returns the footprint of a formula that stands in an HTML page, which is read ahead to its end. */
    private static long inPage(String content) {
        String page = "<!DOCTYPE html><p><math><cn>1</cn></math><math>" + content + "</math>";
        try (Stream<FormulaResult> results =
                Phrasebook.standard().results(new ByteArrayInputStream(page.getBytes(UTF_8)), "f")) {
            FormulaResult second = results.toList().get(1);
            assertThat(second.failure()).isEmpty();
            return second.footprint();
        }
    }

    /** The text of a formula counts, wherever in the tree it is. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ci>TEXT</ci>",
                "<cs>TEXT</cs>",
                "<csymbol cd='d'>TEXT</csymbol>",
                "<cbytes>TEXT</cbytes>",
                "<share src='other.xml#TEXT'></share>",
                "<semantics><ci>x</ci><annotation-xml encoding='e'><mi>TEXT</mi></annotation-xml></semantics>",
                "<semantics><ci>x</ci><annotation-xml encoding='e'><mi class='TEXT'>x</mi></annotation-xml></semantics>"
            })
    void growsWithTheText(String content) {
        // Base64 holds three bytes in four characters.
        assertThat(inPage(content.replace("TEXT", LONG)) - inPage(content.replace("TEXT", "aaaa")))
                .isEqualTo(content.startsWith("<cbytes>") ? 7_497 : 9_996);
    }
}
