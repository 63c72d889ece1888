package dev.phrasebook.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.model.Expr;
import dev.phrasebook.rewrite.RuleSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpandedSymbolsTest {
    private static ExpandedSymbols expanding(String... names) {
        return new ExpandedSymbols(
                Stream.of(names).collect(Collectors.toSet()), List.of(), Limits.STANDARD, Remedies.METHODS);
    }

    private static Expr<?> parse(String infix) {
        return Phrasebook.standard().parse(infix);
    }

    @Test
    void expandsOnlyTheChosenSymbolsAndCountsTheirUses() {
        RuleSet.Result result = expanding("transc1.sec").writtenOutIn(parse("sec(x) + csc(x) + sec(y)"));
        assertThat(result).isEqualTo(new RuleSet.Result(parse("1 / cos(x) + csc(x) + 1 / cos(y)"), 2));
    }

    @Test
    void aDictionaryStandsForAllItsDefinedSymbols() {
        assertThat(expanding("transc1").writtenOutIn(parse("sec(x) + csc(x)")).formula())
                .isEqualTo(parse("1 / cos(x) + 1 / sin(x)"));
    }

    @Test
    void withNoNameTheFormulaStaysTheSameObject() {
        Expr<?> formula = parse("sec(x)");
        RuleSet.Result result = expanding().writtenOutIn(formula);
        assertThat(result.formula()).isSameAs(formula);
        assertThat(result.replacements()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transc            | did you mean transc1?
            arccosh           | did you mean transc1.arccosh?
            transc1.wibbling  | the dictionary transc1 has no such symbol
            kinetics          | add its dictionary with Phrasebook.builder().dictionary(...)
            kinetics.hill     | add its dictionary with Phrasebook.builder().dictionary(...)
            """)
    void anUnknownNameIsRefusedWithARemedy(String name, String remedy) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> expanding(name))
                .withMessage("'" + name + "' is no known dictionary or symbol, so it has no definition; " + remedy);
    }

    @Test
    void aSymbolWithNoDefinitionIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> expanding("arith1.plus"))
                .withMessage("arith1.plus has no definition, so it cannot be written out");
    }
}
