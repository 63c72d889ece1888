package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Infix that people expect to work, or that does not mean what they expect. */
class InfixSurprisesTest {
    private final List<String> warnings = new ArrayList<>();
    private final Phrasebook.Builder builder =
            Phrasebook.builder().onWarning(warning -> warnings.add(warning.toString()));

    private Expr<?> sbml(String text) {
        return builder.from(Dialect.SBML_INFIX).build().parse(text);
    }

    /** libSBML 5.19 also ignores the spaces in each of these. */
    @ParameterizedTest
    @ValueSource(strings = {"! =", "= =", "< =", "> =", "< >", "> <", "&  &", "|\t|"})
    void anOperatorOfSbmlMayHaveSpacesInIt(String operator) {
        assertThat(sbml("a " + operator + " b")).isEqualTo(sbml("a " + operator.replaceAll("\\s", "") + " b"));
    }

    @Test
    void distributionsAreReadAndWrittenOnRequest() {
        Expr<?> ownFunction = sbml("normal(0, 1)");
        Phrasebook distrib = builder.distrib(true).build();

        assertThat(ownFunction.freeVariables()).containsExactly("normal");
        assertThat(SbmlSymbols.distributions()).hasSize(12).allSatisfy(symbol -> {
            Expr<?> draw = Exprs.apply(symbol, Variables.any("gamma"), Literals.integer(1));
            assertThat(distrib.write(draw, Format.SBML_INFIX)).isEqualTo(symbol.name() + "(gamma, 1)");
            assertThat(distrib.parse(symbol.name() + "(gamma, 1)")).isEqualTo(draw);
        });
        assertThatThrownBy(() -> distrib.write(ownFunction, Format.SBML_INFIX))
                .hasMessageContaining("that name is built in");
    }

    private static String remedy(Expr<?> formula, Format format) {
        return Assertions.catchThrowable(() -> Phrasebook.standard().write(formula, format))
                .getMessage()
                .replaceFirst(".*?; ", "");
    }

    @Test
    void anotherDialectIsNamedOnlyIfItCanSayTheFormula() {
        Expr<?> rate = Phrasebook.standard().parse("diff(y, t)");
        Expr<?> draw = Exprs.apply(SbmlSymbols.POISSON, Literals.integer(1));

        assertThat(remedy(rate, Format.SBML_INFIX)).startsWith("write infix, or popcorn");
        assertThat(remedy(SbmlSymbols.TIME, Format.INFIX)).startsWith("write sbml-infix, or popcorn");
        for (Format format : List.of(Format.INFIX, Format.SBML_INFIX)) {
            assertThat(remedy(Maths.eq(rate, SbmlSymbols.TIME), format)).startsWith("write popcorn");
            assertThat(remedy(draw, format)).startsWith("write sbml-infix with Phrasebook.builder().distrib(true)");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            1 + log(81, 3)            # 1:5: log takes the base first
            log(x, 2)                 # 1:1: log takes the base first
            root(x + 1, 3)            # 1:1: root takes the degree first
            root(27, 3.0)             # 1:1: root takes the degree first
            lambda(abs, abs(-1))      # 1:13: this calls the built-in abs, and not the variable that is bound here; to call that, write `abs`(...)
            forall(max, max(1, 2))    # 1:13: this calls the built-in max
            """)
    void doubtfulTextKeepsItsReadingWithAWarning(String infix, String warning) {
        builder.build().parse(infix);

        assertThat(warnings).singleElement().asString().startsWith("<string>:" + warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"log(2, 1024)", "log(2, x)", "log(b, x)", "root(3, 3)", "lambda(abs, `abs`(abs)) + abs(1)"})
    void unambiguousTextGetsNoWarning(String infix) {
        builder.build().parse(infix);

        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            v .gt. 3      # write > for .gt.
            v.LEQ.3       # write <= for .leq.
            2.ne.x        # write != for .ne.
            (a) .and. b   # write && for .and.
            .not. p       # write ! for .not.
            """)
    void aFortranOperatorGetsAHint(String infix, String remedy) {
        for (Dialect dialect : List.of(Dialect.INFIX, Dialect.SBML_INFIX)) {
            assertThatThrownBy(() -> builder.from(dialect).build().parse(infix)).hasMessageEndingWith(remedy);
        }
    }

    @Test
    void ownNamesHideBuiltInOnes() {
        Expr<?> formula = builder.ownVariable("pi")
                .ownVariable("max")
                .ownFunction("gcd")
                .build()
                .parse("gcd(pi, max(max, INF))");

        assertThat(formula).isEqualTo(Phrasebook.standard().parse("`gcd`(`pi`, max(max, INF))"));
    }
}
