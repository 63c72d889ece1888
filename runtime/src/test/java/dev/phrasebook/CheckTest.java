package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Symbol;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code check} finds, and where. */
class CheckTest {
    private static List<String> findings(Phrasebook.Builder builder, String input) {
        List<String> findings = new ArrayList<>();
        builder.build()
                .check(
                        new ByteArrayInputStream(input.getBytes(UTF_8)),
                        "f",
                        finding -> findings.add(finding.toString()));
        return findings;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + transc1.sine($x)      | f:1:5: unknown symbol transc1.sine (did you mean transc1.sin?)
            arith.plus(1, 2)          | f:1:1: unknown symbol arith.plus (did you mean arith1.plus?)
            arith1.sin(1)             | f:1:1: unknown symbol arith1.sin (did you mean transc1.sin?)
            1 + sin($x, $y)           | f:1:5: wrong arity: transc1.sin takes 1 argument, not 2
            s_data1.moment(1)         | f:1:1: wrong arity: s_data1.moment takes at least 2 arguments, not 1
            pi(1)                     | f:1:1: wrong role: nums1.pi has the role constant, so it cannot be applied
            sin[$x -> $x]             | f:1:1: wrong role: transc1.sin has the role application, so it cannot bind
            $x{pi -> 1}               | f:1:1: wrong role: nums1.pi has the role constant, so it cannot be the key
            sin(1 < 2)                | f:1:5: wrong sort: argument 1 of transc1.sin is a truth value, but must be arithmetic
            forall[$x -> 1]           | f:1:14: wrong sort: the body of quant1.forall is arithmetic, but must be a truth value
            piecewise(piece(1, true), $x) | f:1:1: wrong part: argument 2 of piece1.piecewise must be
            piecewise(otherwise(1), otherwise(2)) | f:1:1: wrong part: piece1.piecewise has more than one
            matrix($row, 2)          | f:1:1: wrong part: argument 2 of linalg2.matrix must be a linalg2.matrixrow
            partialdiff([1, 3], lambda[$x, $y -> $x]) | f:1:1: wrong index: calculus1.partialdiff has the index 3
            partialdiff([0], $f)     | f:1:1: wrong index: calculus1.partialdiff has the index 0
            calculus1.partialdiffdegree([1], 1, lambda[$x, $y -> $x]) | f:1:1: wrong part
            lambda[$x, $x -> $x]     | f:1:1: the variable 'x' is bound twice
            1 + $''                  | f:1:5: an identifier is empty
            sin(2*setname1.R^3)      | f:1:5: wrong sort: argument 1 of transc1.sin is a set
            in($x, 3^2)              | f:1:8: wrong sort: argument 2 of set1.in is arithmetic
            max(true)                | f:1:1: wrong sort: argument 1 of minmax1.max is a truth value
            1 + "s"                  | f:1:5: wrong sort: argument 2 of arith1.plus is a string
            """)
    void finds(String popcorn, String finding) {
        assertThat(findings(Phrasebook.builder().from(Dialect.POPCORN), popcorn))
                .singleElement()
                .asString()
                .startsWith(finding);
    }

    @Test
    void aFindingInMarkupHasItsOwnLine() {
        assertThat(findings(
                        Phrasebook.builder(),
                        "<math><apply><plus/>\n<cn>1</cn>\n <apply><sin/></apply></apply></math>"))
                .containsExactly("f:3:2: wrong arity: transc1.sin takes 1 argument, not 0");
    }

    @Test
    void soundFormulasAndSymbolsByUrlPass() {
        assertThat(
                        findings(
                                Phrasebook.builder(),
                                Terms.math(
                                        "<apply><lt/><csymbol definitionURL='http://www.sbml.org/sbml/symbols/time'>t</csymbol><pi/></apply>")))
                .isEmpty();
    }

    @Test
    void aDictionaryCanBeAddedWithoutClasses() {
        ContentDictionary own = ContentDictionary.builder(Symbol.STANDARD_BASE, "own")
                .declare("f", "application", "(set s) -> truth", "")
                .build();
        assertThat(findings(Phrasebook.builder().from(Dialect.POPCORN).dictionary(own), "own.f({1})\nown.f(1)"))
                .singleElement()
                .asString()
                .startsWith("f:2:7: wrong sort");
    }

    @Test
    void aDoubtOfTheReaderIsAFindingAndNoWarning() {
        List<Diagnostic> warnings = new ArrayList<>();
        assertThat(findings(
                        Phrasebook.builder().onWarning(warnings::add), "<apply><root/><cn>5</cn><ci>y</ci></apply>"))
                .singleElement()
                .asString()
                .contains("f:1:1: <root>", "<degree>");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max(30) + min($a + 1)",
                "in($v, setname1.R^$n)",
                "in($v, $V^2) and in($T, 2^$S)",
                "diff(2*sin - cos^2)",
                "in($k, 2*setname1.Z + 1)",
                "partialdiff([2, $i], lambda[$x, $y -> $x])"
            })
    void ordinaryMathematicsPasses(String popcorn) {
        assertThat(findings(Phrasebook.builder().from(Dialect.POPCORN), popcorn))
                .isEmpty();
    }

    @Test
    void onlyASymbolWithARoleCanHaveTheWrongOne() {
        ContentDictionary own = ContentDictionary.builder(Symbol.STANDARD_BASE, "own")
                .declare("free", "", "(unknown... operands) -> unknown", "")
                .build();
        assertThat(findings(Phrasebook.builder().from(Dialect.POPCORN).dictionary(own), "own.free!(1)\nnums1.pi!(1)"))
                .containsExactly("f:2:1: wrong role: nums1.pi has the role constant, so it cannot start an error");
    }
}
