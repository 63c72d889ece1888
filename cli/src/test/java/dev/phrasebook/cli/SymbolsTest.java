package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SymbolsTest {
    @Test
    void aWholeNameComesBeforePartOfOne() {
        assertThat(Result.run("", "symbols", "SINH").out().lines().filter(line -> line.startsWith("transc1.")))
                .map(line -> line.substring(0, line.indexOf(':')))
                .startsWith("transc1.sinh", "transc1.arcsinh");
    }

    @Test
    void theWholeListHasSymbolsAndNoTextbookForms() {
        assertThat(Result.run("", "symbols").out().lines())
                .anyMatch(line -> line.startsWith("arith1.root: "))
                .doesNotContain("sqrt(radicand)");
    }
}
