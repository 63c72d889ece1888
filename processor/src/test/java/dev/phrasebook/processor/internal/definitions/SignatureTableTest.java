package dev.phrasebook.processor.internal.definitions;

import static dev.phrasebook.processor.internal.declared.Declarations.dictionary;
import static dev.phrasebook.processor.internal.declared.Declarations.library;
import static dev.phrasebook.processor.internal.declared.Declarations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.Signature;
import dev.phrasebook.processor.internal.formula.Tree;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignatureTableTest {
    private static final Cd OWN =
            dictionary("a", symbol("both", "set"), symbol("own", "set")).withBase("urn:own");
    private static final Cd OTHER = dictionary("b");

    private final SignatureTable table = new SignatureTable(
            library(OWN, OTHER),
            (base, name) -> name.equals("a") && base.equals(Tree.Symbol.STANDARD_BASE)
                    ? Optional.of(Map.of("both", "truth", "standard", "truth"))
                    : Optional.empty());

    @ParameterizedTest
    @CsvSource(textBlock = """
            a, a, both,     urn:own
            a, a, standard, http://www.openmath.org/cd
            b, a, both,     http://www.openmath.org/cd
            b, a, own,      urn:own
            a, c, unknown,  http://www.openmath.org/cd
            """)
    void aSymbolWithNoBaseIsSoughtInItsFileThenTheStandardThenOtherFiles(
            String within, String dictionary, String name, String base) {
        assertThat(table.resolve(new Tree.Symbol("", dictionary, name), within.equals("a") ? OWN : OTHER))
                .isEqualTo(new Tree.Symbol(base, dictionary, name));
    }

    @Test
    void aFileOverridesTheCompiledDictionaryOfItsBaseAndAddsToIt() {
        SignatureTable merged = new SignatureTable(
                library(dictionary("a", symbol("f", "set"))),
                (base, name) -> Optional.of(Map.of("f", "truth", "g", "truth")));
        assertThat(merged.find(Tree.Symbol.standard("a.f"))).contains(Signature.parse("set"));
        assertThat(merged.find(Tree.Symbol.standard("a.g"))).contains(Signature.parse("truth"));
    }
}
