package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The evaluator and the readers, with a dictionary that was not generated. */
class DefinedSymbolsTest {
    private static final ContentDictionary OWN = ContentDictionary.builder("urn:b", "d")
            .declare("twice", "application", "(arithmetic x) -> arithmetic", "")
            .define("twice", "bind( s:fns1,lambda v:x apply( s:arith1,plus v:x v:x ) )")
            .declare("adder", "application", "(arithmetic a) -> function", "")
            .define("adder", "bind( s:fns1,lambda v:a bind( s:fns1,lambda v:x apply( s:arith1,plus v:x v:a ) ) )")
            .declare("six", "", "(unknown... operands) -> unknown", "")
            .define("six", "apply( s:d,twice,urn%3Ab i:3 )")
            .declare("alias", "constant", "function", "")
            .define("alias", "s:d,twice,urn%3Ab")
            .build();

    private final Phrasebook phrasebook = Phrasebook.builder().dictionary(OWN).build();

    /** Parses a formula and passes it through OpenMath XML, after which its symbols have no declarations. */
    private Expr<?> stored(String infix) {
        return Phrasebook.standard().read(phrasebook.write(phrasebook.parse(infix), Format.OPENMATH));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d.twice(d.twice(x))              | 20
            d.twice(d.six)                   | 12
            d.adder(x)(2)                    | 7
            d.alias(x)                       | 10
            lambda(f, f(x))(d.twice)         | 10
            lambda(f, f(1))(d.adder(x))      | 6
            """)
    void evaluatingAndCompilingUseTheDefinition(String formula, double value) {
        Evaluator evaluator = Evaluator.builder().dictionary(OWN).build();
        assertThat(evaluator.evaluate(stored(formula), Map.of("x", 5))).isEqualTo(value);
        assertThat(evaluator.compile(stored(formula), "x").apply(new double[] {5}))
                .isEqualTo(value);
    }

    @Test
    void aGivenOrBuiltInMeaningWins() {
        ContentDictionary wrong = ContentDictionary.builder(Symbol.STANDARD_BASE, "transc1")
                .declare("sin", "application", "(arithmetic x) -> arithmetic", "")
                .define("sin", "bind( s:fns1,lambda v:x i:7 )")
                .build();
        Evaluator evaluator = Evaluator.builder()
                .dictionary(OWN)
                .dictionary(wrong)
                .symbol(Exprs.symbol("urn:b", "d", "twice"), x -> -x)
                .build();
        assertThat(evaluator.evaluate(stored("d.six + sin(0) + lambda(f, f(0))(transc1.sin)"), Map.of()))
                .isEqualTo(-3);
    }

    @Test
    void aPhrasebookWritesOutWhatItReads() {
        Phrasebook expanding = Phrasebook.builder()
                .dictionary(OWN)
                .expand("d")
                .expand("transc1.sec")
                .build();
        assertThat(expanding.read(phrasebook.write(stored("sec(d.six)"), Format.MATHML)))
                .isEqualTo(stored("1 / cos(3 + 3)"));
    }

    @Test
    void aFractionWithUnitsStaysANumber() {
        Phrasebook expanding =
                Phrasebook.builder().from(Dialect.SBML_INFIX).expand("nums1").build();
        assertThat(expanding.write(expanding.parse("(1/2) mole"), Format.SBML_INFIX))
                .isEqualTo("(1/2) mole");
    }

    @Test
    void itKeepsToItsLimits() {
        Phrasebook.Builder builder = Phrasebook.builder().dictionary(OWN).expand("d");
        assertThatThrownBy(() ->
                        builder.limit(Limit.NODES, 500).build().parse("d.twice(".repeat(10) + "x" + ")".repeat(10)))
                .isInstanceOfSatisfying(
                        LimitException.class,
                        failure -> assertThat(failure.limit()).isEqualTo(Limit.NODES));
        assertThatThrownBy(() -> builder.expand("transc1.sec")
                        .limit(Limit.DEPTH, 30)
                        .build()
                        .parse("sec(".repeat(20) + "x" + ")".repeat(20)))
                .isInstanceOfSatisfying(
                        LimitException.class,
                        failure -> assertThat(failure.limit()).isEqualTo(Limit.DEPTH));
    }

    @Test
    void aNameWithNoDefinitionIsRefused() {
        assertThatThrownBy(() -> Phrasebook.builder().expand("set1").build())
                .hasMessageStartingWith("set1 has no definition");
        assertThatThrownBy(() -> Phrasebook.builder().expand("transc1.secc").build())
                .hasMessageEndingWith("did you mean transc1.sec?");
        assertThatThrownBy(() ->
                        Phrasebook.builder().expand("transc1.nothing_like_it").build())
                .hasMessageEndingWith("the dictionary transc1 has no such symbol");
    }
}
