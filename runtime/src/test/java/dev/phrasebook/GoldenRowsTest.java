package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.DictionaryIndex;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every bundled symbol is written, character for character, as its rows in {@code golden/symbols.txt} say. */
class GoldenRowsTest {
    static List<Case> rows() throws IOException {
        return Case.in(Path.of("src/test/resources/golden/symbols.txt"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void isWrittenAsItsRowSays(Case row) {
        Expr<?> expr = Terms.popcorn(row.get("om"));
        Phrasebook phrasebook = row.builder().build();
        for (Format format : List.of(Format.MATHML, Format.MATHML2, Format.PRESENTATION, Format.LATEX)) {
            assertThat(Terms.inside(phrasebook, expr, format).stripTrailing())
                    .as("%s", format)
                    .isEqualTo(row.get(format.label()));
        }
    }

    @Test
    void everyBundledSymbolLeadsARow() throws IOException {
        List<Expr<?>> leaders = rows().stream()
                .<Expr<?>>map(row -> leader(Terms.popcorn(row.get("om"))))
                .toList();
        DictionaryIndex bundled = new DictionaryIndex();
        assertThat(bundled.names().stream()
                        .flatMap(name -> bundled.load(name).declarations().stream())
                        .map(Declaration::symbol))
                .isNotEmpty()
                .filteredOn(symbol -> !leaders.contains(symbol))
                .isEmpty();
    }

    private static Expr<?> leader(Expr<?> expr) {
        return expr.depth() == 0 ? expr : leader(expr.children().get(0));
    }
}
