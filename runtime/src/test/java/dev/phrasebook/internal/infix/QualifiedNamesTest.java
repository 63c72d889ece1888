package dev.phrasebook.internal.infix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualifiedNamesTest {
    private static final String ONE = "http://example.org/one";
    private static final String TWO = "http://example.org/two";

    private final QualifiedNames names = new QualifiedNames(List.of(
            dictionary(ONE, "shapes", "area"),
            dictionary(TWO, "shapes", "area", "volume"),
            dictionary(ONE, "arith1", "plus")));

    private static ContentDictionary dictionary(String base, String name, String... symbols) {
        var builder = ContentDictionary.builder(base, name);
        for (String symbol : symbols) {
            builder.declare(symbol, "application", "(unknown shape) -> arithmetic", "");
        }
        return builder.build();
    }

    @Test
    void theDictionaryThatDeclaresASymbolGivesItsBase() {
        assertThat(names.resolve("shapes", "volume").base()).isEqualTo(TWO);
    }

    @Test
    void anUndeclaredSymbolHasTheBaseOfTheFirstDictionaryOfItsName() {
        assertThat(names.resolve("shapes", "girth").base()).isEqualTo(ONE);
    }

    @ParameterizedTest
    @CsvSource({"arith1, plus", "unheard_of, f"})
    void aStandardOrUnknownDictionaryHasTheStandardBase(String dictionary, String name) {
        assertThat(names.resolve(dictionary, name).base()).isEqualTo(Symbol.STANDARD_BASE);
    }

    @Test
    void aSymbolThatTwoDictionariesDeclareIsAnError() {
        assertThatThrownBy(() -> names.resolve("shapes", "area"))
                .isInstanceOf(Fault.class)
                .hasMessage(
                        "'shapes.area' could mean %s or %s; only Popcorn can give the base",
                        Exprs.symbol(ONE, "shapes", "area"), Exprs.symbol(TWO, "shapes", "area"));
    }
}
