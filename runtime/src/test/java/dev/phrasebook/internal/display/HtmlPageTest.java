package dev.phrasebook.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.cd.conversion.Conversion;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.notation.UserNotations;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class HtmlPageTest {
    private static final Expr<?> ONE = Literals.integer(1);

    private static String body(Consumer<HtmlPage> content) {
        String page = Boxes.written(sink -> {
            HtmlPage encoder = new HtmlPage(sink, new UserNotations(List.of()), Limits.STANDARD);
            content.accept(encoder);
            encoder.end();
        });
        return page.substring(page.indexOf("<body>\n") + "<body>\n".length(), page.indexOf("</body>"));
    }

    private static Formula in(String file) {
        return new Formula(ONE, new Position(file, 1, 1, -1));
    }

    @Test
    void aPageWithNoFormulasIsStillAPage() {
        assertThat(body(page -> {})).isEmpty();
    }

    @Test
    void aHeadingStartsEachFileAndEachChangeOfLabel() {
        String body = body(page -> {
            page.write(in("a.xml"), "rate");
            page.write(in("a.xml"), "rate");
            page.write(in("a.xml"), "");
            page.write(in("a.xml"), "rate");
            page.write(in("b.xml"), "rate");
            page.write(in("c.xml"), "");
        });

        assertThat(body.lines().filter(line -> line.startsWith("<h")))
                .containsExactly(
                        "<h2>a.xml</h2>",
                        "<h3>rate</h3>",
                        "<h3>(no label)</h3>",
                        "<h3>rate</h3>",
                        "<h2>b.xml</h2>",
                        "<h3>rate</h3>",
                        "<h2>c.xml</h2>");
    }

    @Test
    void aFormulaOfABinaryFileIsPlacedByItsByte() {
        assertThat(body(page -> page.write(new Formula(ONE, new Position("a.bin", 0, 0, 0)))))
                .contains("<span class=\"position\">byte 0</span>");
    }

    @Test
    void aFailureIsShownByItsMessage() {
        assertThat(failure(Literals.string("a < b")))
                .isEqualTo("<div class=\"formula\"><div class=\"shown failed\">a &lt; b</div></div>\n");
    }

    @Test
    void aFailureWithNoMessageIsShownAsAFormula() {
        assertThat(List.of(failure(Literals.string("")), failure(ONE)))
                .allSatisfy(shown -> assertThat(shown).contains("<div class=\"shown\"><math", "<mi>failed</mi>"));
    }

    private static String failure(Expr<?> message) {
        return body(page -> page.write(new Formula(Conversion.failed(message), Position.UNKNOWN)));
    }
}
