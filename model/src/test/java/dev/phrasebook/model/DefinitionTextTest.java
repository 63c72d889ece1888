package dev.phrasebook.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionTextTest {
    private final ContentDictionary own = ContentDictionary.builder("urn:b", "k")
            .declare("f", "application", "(unknown x) -> unknown", "")
            .build();

    @Test
    void readsEveryKindOfToken() {
        Expr<?> read = DefinitionText.read(
                "bind( s:fns1,lambda v:x error( s:k,f,urn%3Ab i:-1 f:4000000000000000 b:AQI%3D attribute( s:a,key t:a+b apply( v:x ) ) ) )",
                own);
        assertThat(read).hasToString("fns1.lambda[$x -> <urn:b>k.f!(-1, 2.0, %AQI=%, $x(){a.key -> \"a b\"})]");
    }

    @Test
    void theDictionarysOwnSymbolsHaveTheirDeclarations() {
        assertThat(((Symbol<?>) DefinitionText.read("s:k,f,urn%3Ab", own)).declaration())
                .isEqualTo(own.find("f"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x + 1",
                "apply( v:f",
                ") )",
                "v:a v:b",
                "i:one",
                "apply( )",
                "s:alone",
                "q:unknown",
                "list( i:1 )"
            })
    void otherTextIsRefused(String text) {
        assertThatThrownBy(() -> DefinitionText.read(text, own))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("dictionary k");
    }
}
