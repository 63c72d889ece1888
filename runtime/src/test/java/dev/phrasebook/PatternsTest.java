package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.rewrite.RuleSet;
import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Patterns and rules from text, and the search of a document. */
class PatternsTest {
    private static final Phrasebook INFIX = Phrasebook.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ?a - ?a -> 0                          | (x + 2) - (2.0 + x)              | 0
            ?a - ?a -> 0                          | sum(i, i, 1, n) - sum(j, j, 1, n) | 0
            ?a * ?a -> ?a^2                       | x * y * x * z * y                | x^2 * y^2 * z
            a * ?x -> f(?x)                       | b * (a * c) * d                  | f(b * c * d)
            2 * ?x -> 2 * f(?x)                   | a * (2 * b)                      | 2 * f(a * b)
            ?a * (?b / ?c) -> 1                   | a * b / c                        | a * b / c
            ?p && !?p -> false                    | a && !b && c && b                | a && false && c
            ?x * f(?x) -> g(?x)                   | a * b * f(b * a) * c             | g(b * a) * c
            ?f(0) -> at0(?f)                      | g(0) + g(1)                      | at0(g) + g(1)
            ?f(?x, ?y) -> ?f(?y, ?x)              | h(sqrt(x), g(a, b), 1)           | h(sqrt(x), g(b, a), 1)
            f -> g                                | f(f)                             | g(g)
            2 -> 3                                | sqrt(2) + 1e2                    | sqrt(3) + 1e2
            root(?n, ?x) -> ?x^(1 / ?n)           | sqrt(y)                          | y^(1 / 2)
            0 < ?x < 1 -> unit(?x)                | piecewise(1, 0 < y < 1, 2)       | piecewise(1, unit(y), 2)
            k + 1 -> z                            | sum(k + 1, k, 1, k + 1)          | sum(k + 1, k, 1, z)
            t^2 -> z                              | diff(t^2, t) + t^2               | diff(t^2, t) + z
            sum(k, k, 1, ?n) -> tri(?n)           | sum(i, i, 1, 5) + sum(k, i, 1, 5) | tri(5) + sum(k, i, 1, 5)
            ?x * a -> ?x * k                      | sum(k * a, k, 1, 3)              | sum(k1 * k, k1, 1, 3)
            f(?x) -> sum(?x * k, k, 1, 3)         | f(k)                             | sum(k * k1, k1, 1, 3)
            diff(?y, ?t) -> rate(?y, ?t)          | diff(V, time)                    | rate(V, time)
            diff(?y, t) -> rate(?y)               | diff(V, t) + diff(V, s)          | rate(V) + diff(V, s)
            f(?x) -> diff(y, ?x)                  | f(t) + f(2)                      | diff(y, t) + f(2)
            sum(?f, ?k, 1, 1) -> g(?f)            | sum(i, i, 1, 1) + sum(c, i, 1, 1) | sum(i, i, 1, 1) + g(c)
            sum(?c * ?f, k, 1, n) -> ?c * sum(?f, k, 1, n) | sum(i^2 * 3, i, 1, n)   | 3 * sum(i^2, i, 1, n)
            sum(?f, k, 1, n) + sum(?g, k, 1, n) -> sum(?f + ?g, k, 1, n) | sum(i, i, 1, n) + sum(j^2, j, 1, n) | sum(i + i^2, i, 1, n)
            sum(?f, k, 1, n) + sum(?g, k, 1, n) -> sum(?f + ?g, k, 1, n) | sum(i, i, 1, n) + sum(j * i, j, 1, n) | sum(i1 + i1 * i, i1, 1, n)
            """)
    void aRuleGives(String rule, String formula, String expected) {
        assertThat(INFIX.write(INFIX.rule(rule).apply(INFIX.parse(formula)), Format.INFIX))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ?a + -> 1          | 1:6: expected a number, a name or '('
            ?a + 1             | 1:7: expected -> and a replacement
            ? -> 1             | 1:2: expected the name of a hole
            a -> b -> c        | 1:8: a rule has only one ->
            ?rate -> 2 * ?rat  | 1:14: the pattern has no hole ?rat; did you mean ?rate?
            x -> ?y            | 1:6: the pattern has no hole ?y;
            ?a + ?b -> ?a < ?b | 1:12: the replacement is a truth value, but the pattern is arithmetic
            """)
    void aMistakeHasItsColumn(String rule, String message) {
        assertThatThrownBy(() -> INFIX.rule(rule))
                .isInstanceOf(PhrasebookException.class)
                .hasMessageStartingWith("<rule>:" + message);
    }

    @Test
    void aFormulaHasNoHolesAndAPatternNoArrow() {
        assertThatThrownBy(() -> INFIX.parse("?x")).isInstanceOf(PhrasebookException.class);
        assertThatThrownBy(() -> INFIX.pattern("a -> b")).hasMessageStartingWith("<pattern>:1:3: a pattern has no ->");
    }

    @Test
    void aNumberMatchesWhateverItsUnitsAndKeepsThemInAHole() {
        Phrasebook sbml = Phrasebook.builder().from(Dialect.SBML_INFIX).build();

        assertThat(sbml.rule("?a / 2 -> 0.5 * ?a").apply(sbml.parse("3 mV / 2.0 s")))
                .isEqualTo(sbml.parse("0.5 * 3 mV"));
    }

    @Test
    void rulesThatHoldForAllNumbersKeepTheValue() {
        RuleSet rules = RuleSet.of(
                Stream.of("?a - ?b -> ?a + -?b", "-(-?a) -> ?a * 1", "?a > ?b -> ?b < ?a", "?a + ?a -> 2 * ?a")
                        .map(INFIX::rule)
                        .toList());
        FormulaGenerator generator = new FormulaGenerator(new Random(1));
        Map<String, Double> values = Map.of("x", 0.5, "y", -2.0, "e", 4.0, "k_1", 0.25);
        int changed = 0;
        for (int i = 0; i < 2000; i++) {
            Expr<?> formula = generator.next();
            Expr<?> rewritten = rules.apply(formula);
            changed += rewritten.equals(formula) ? 0 : 1;
            double expected = Evaluator.standard().evaluate(formula, values);
            assertThat(Evaluator.standard().evaluate(rewritten, values))
                    .as("%s", formula)
                    .matches(value -> Double.compare(value, expected) == 0
                            || Math.abs(value - expected) <= 1e-12 * Math.abs(expected));
        }
        assertThat(changed).isGreaterThan(100);
    }

    @Test
    void theRulesOfAPhrasebookAreHeldToItsLimits() {
        Phrasebook endless = Phrasebook.builder()
                .rule(INFIX.rule("?a < ?b -> ?b < ?a"))
                .repeatRules(true)
                .limit(Limit.STEPS, 5000)
                .build();

        assertThatThrownBy(() -> endless.parse("x < y"))
                .isInstanceOfSatisfying(
                        LimitException.class, past -> assertThat(past.limit()).isEqualTo(Limit.STEPS))
                .hasMessageEndingWith(
                        "limit of 5000 steps; raise it with Phrasebook.builder().limit(Limit.STEPS, ...)");
    }

    @Test
    void aSearchGivesEachMatchWithItsOwnPlaceAndGoesOnAfterABadFormula() {
        String document = """
                <m id="a"><math><apply><divide/><pi/>
                  <pi/></apply>
                <nonsense/>
                  <ci>x</ci><pi/></math></m>""";
        Phrasebook search = Phrasebook.builder().find(INFIX.pattern("pi")).build();

        assertThat(search.results(new ByteArrayInputStream(document.getBytes(UTF_8)), "d"))
                .map(result -> result.position() + " " + result.label() + " "
                        + result.failure().isEmpty())
                .containsExactly("d:1:33 m[a] true", "d:2:3 m[a] true", "d:3:1 m[a] false", "d:4:13 m[a] true");
    }
}
