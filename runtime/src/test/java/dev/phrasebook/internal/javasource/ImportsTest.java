package dev.phrasebook.internal.javasource;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportsTest {
    private final Imports imports = new Imports();

    @Test
    void theFirstClassOfANameIsImportedAndTheNextIsQualified() {
        assertThat(imports.type("one.Shapes")).isEqualTo("Shapes");
        assertThat(imports.type("two.Shapes")).isEqualTo("two.Shapes");
        assertThat(imports.type("one.Shapes")).isEqualTo("Shapes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Formulas", "String", "Double", "List", "Expr"})
    void aClassThatTheGeneratedCodeUsesIsNeverHidden(String name) {
        assertThat(imports.type("own." + name)).isEqualTo("own." + name);
    }

    @ParameterizedTest
    @CsvSource({"all, Shapes.all", "formula1, Shapes.formula1", "part12, Shapes.part12", "part, part"})
    void aMemberNamedLikeAGeneratedMethodIsQualified(String name, String written) {
        assertThat(imports.member("own.Shapes." + name)).isEqualTo(written);
    }

    @Test
    void onlyWhatGotASimpleNameIsListed() {
        assertThat(imports.member("own.Solids.area")).isEqualTo("area");
        assertThat(imports.member("own.Shapes.area")).isEqualTo("Shapes.area");

        assertThat(imports).hasToString("""
                import static own.Solids.area;

                import dev.phrasebook.model.Expr;
                import java.util.List;
                import own.Shapes;
                """);
    }
}
