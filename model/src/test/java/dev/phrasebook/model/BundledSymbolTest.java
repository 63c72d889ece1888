package dev.phrasebook.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.DictionaryIndex;
import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.internal.BundledSymbol;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The generated enum has one constant for each bundled symbol, and none for any other. */
class BundledSymbolTest {
    @Test
    void eachDeclaredSymbolHasItsConstant() {
        DictionaryIndex index = new DictionaryIndex();
        assertThat(index.names().stream()
                        .flatMap(name -> index.load(name).declarations().stream())
                        .map(declared -> BundledSymbol.of(declared.symbol())))
                .containsExactly(BundledSymbol.values());
        assertThat(Stream.of(BundledSymbol.values()).map(each -> BundledSymbol.of(each.symbol())))
                .containsExactly(BundledSymbol.values());
        assertThat(BundledSymbol.ARITH1_UNARY_MINUS.symbol()).isSameAs(Arith1.UNARY_MINUS);
    }

    @Test
    void aNamesakeHasNone() {
        assertThat(BundledSymbol.of(Exprs.symbol("urn:other", "arith1", "plus")))
                .isNull();
        assertThat(BundledSymbol.of(Exprs.symbol("arith2", "plus"))).isNull();
        assertThat(BundledSymbol.of(Variables.any("plus"))).isNull();
    }
}
