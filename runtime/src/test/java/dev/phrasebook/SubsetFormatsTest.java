package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats {@code sbml} and {@code cellml}. {@link LibsbmlTest} has a judge for the first. */
class SubsetFormatsTest {
    private final List<String> warnings = new ArrayList<>();
    private final Phrasebook phrasebook = Phrasebook.builder()
            .onWarning(warning -> warnings.add(warning.message()))
            .build();

    private String written(String formula, Format format) {
        Expr<?> expr = formula.startsWith("<") ? phrasebook.read(formula) : phrasebook.parse(formula);
        return Terms.inside(phrasebook, expr, format)
                .replace(" cellml:units=\"dimensionless\"", "")
                .replace('"', '\'');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SBML   | 2147483647 + 2147483648 | <apply><plus/><cn type='integer'>2147483647</cn><cn>2147483648</cn></apply>
            SBML   | <cn type='rational'>1<sep/>3</cn> | <cn type='rational'>1<sep/>3</cn>
            SBML   | <cn type='rational'>1<sep/>3000000000</cn> | <apply><divide/><cn type='integer'>1</cn><cn>3000000000</cn></apply>
            SBML   | <cn type='double'>-INF</cn> | <apply><minus/><infinity/></apply>
            SBML   | <cn type='double'>NaN</cn> | <notanumber/>
            SBML   | <cn type='double'>1.5e-40</cn> | <cn type='e-notation'>1.5<sep/>-40</cn>
            SBML   | <cn base='16'>FF</cn> | <cn type='integer'>255</cn>
            SBML   | <apply><min/><ci>x</ci></apply> | <apply><min/><ci>x</ci></apply>
            SBML   | minmax1.min(set1.set(x)) | <ci>x</ci>
            CELLML | <apply><min/><ci>x</ci></apply> | <ci>x</ci>
            SBML   | a < b < c | <apply><lt/><ci>a</ci><ci>b</ci><ci>c</ci></apply>
            SBML   | lambda(x, f(x)) | <lambda><bvar><ci>x</ci></bvar><apply><ci>f</ci><ci>x</ci></apply></lambda>
            SBML   | lambda(x, -x)(y) | <apply><minus/><ci>y</ci></apply>
            SBML   | <ci class='c' type='real'>x</ci> | <ci>x</ci>
            SBML   | <csymbol definitionURL='http://www.sbml.org/sbml/symbols/time'>t</csymbol> | <csymbol encoding='text' definitionURL='http://www.sbml.org/sbml/symbols/time'>t</csymbol>
            CELLML | a < b < c | <apply><and/><apply><lt/><ci>a</ci><ci>b</ci></apply><apply><lt/><ci>b</ci><ci>c</ci></apply></apply>
            CELLML | diff(V, t, 2) | <apply><diff/><bvar><ci>t</ci><degree><cn>2</cn></degree></bvar><ci>V</ci></apply>
            CELLML | <apply><times/><ci>x</ci></apply> | <ci>x</ci>
            SBML   | nums1.rational(a, b) | <apply><divide/><ci>a</ci><ci>b</ci></apply>
            SBML   | bigfloat1.bigfloat(a, b, c) | <apply><times/><ci>a</ci><apply><power/><ci>b</ci><ci>c</ci></apply></apply>
            SBML   | fns2.predicate_on_list(relation1.lt, list1.list(a, b)) | <apply><lt/><ci>a</ci><ci>b</ci></apply>
            SBML   | fns2.predicate_on_list(relation1.neq, list1.list(a, b, c)) | <apply><and/><apply><neq/><ci>a</ci><ci>b</ci></apply><apply><neq/><ci>b</ci><ci>c</ci></apply></apply>
            CELLML | <apply><times/></apply> | <cn>1</cn>
            CELLML | <apply><or/></apply> | <false/>
            CELLML | sqrt(x) | <apply><root/><ci>x</ci></apply>
            """)
    void writes(Format format, String formula, String markup) {
        assertThat(written(formula, format)).isEqualTo(markup);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SBML   | diff(V, t)          | has no calculus1.diff, and no definition says it in what it has
            SBML   | 1 + lambda(x, x)    | has no fns1.lambda in this form
            SBML   | `a b`               | does not allow the name 'a b'; use ASCII letters, digits and _, with a letter first
            SBML   | 1e400               | has no number past the range of a double
            SBML   | minmax1.max(setname1.Z) | has no setname1.Z, and no definition says it in what it has
            SBML   | <apply><max/></apply> | has no min or max of nothing
            SBML   | <apply><divide/><cn>1</cn></apply> | has arith1.divide only with its usual number of arguments
            SBML   | <cn type="complex-cartesian">1<sep/>2</cn> | has only real numbers, and 'complex1.complex_cartesian(1, 2)' is none
            SBML   | <piecewise/>        | has no piecewise without a case
            SBML   | <apply><csymbol definitionURL='http://www.sbml.org/sbml/symbols/rateOf'>s</csymbol><cn>1</cn></apply> | does not allow these arguments for rateOf
            SBML   | <csymbol definitionURL='http://www.sbml.org/sbml/symbols/rateOf'>s</csymbol> | does not allow these arguments for rateOf
            SBML   | <apply><csymbol definitionURL='http://www.sbml.org/sbml/symbols/delay'>s</csymbol><ci>x</ci></apply> | does not allow these arguments for delay
            SBML   | <apply><csymbol definitionURL='http://www.sbml.org/sbml/symbols/time'>s</csymbol><ci>x</ci></apply> | does not allow these arguments for time
            CELLML | <csymbol definitionURL='http://www.sbml.org/sbml/symbols/time'>s</csymbol> | has no http://www.sbml.org/sbml/symbols/time, and no definition says it in what it has
            CELLML | _1                  | does not allow the name '_1'; use ASCII letters, digits and _, with a letter first
            CELLML | f(x)                | cannot call a function by its name, as here 'f'
            CELLML | factorial(n)        | has no integer1.factorial, and no definition says it in what it has
            CELLML | <apply><diff/><ci>f</ci></apply> | has no calculus1.diff in this form
            CELLML | <cn xmlns:c='http://www.cellml.org/cellml/2.0#' c:units='m/s'>2</cn> | does not allow the name 'm/s' for units
            """)
    void refuses(Format format, String formula, String message) {
        String standard = format == Format.SBML ? "SBML Level 3 Version 2" : "CellML 2.0";

        assertThatExceptionOfType(PhrasebookException.class)
                .isThrownBy(() -> written(formula, format))
                .extracting(PhrasebookException::reason)
                .isEqualTo("the MathML of " + standard + " " + message);
    }

    @Test
    void aLambdaMustBeCalledWithOneArgumentForEachVariable() {
        assertThatExceptionOfType(PhrasebookException.class)
                .isThrownBy(() -> written(
                        "<apply><lambda><bvar><ci>x</ci></bvar><bvar><ci>y</ci></bvar><ci>x</ci></lambda><pi/><pi/><pi/></apply>",
                        Format.SBML))
                .extracting(PhrasebookException::reason)
                .isEqualTo("a lambda of 2 variables is called with 3 arguments");
    }

    @Test
    void infinityGetsItsUnitsFromAFactorOfOne() {
        assertThat(written("<cn xmlns:c='http://www.cellml.org/cellml/2.0#' c:units='volt'>INF</cn>", Format.CELLML))
                .isEqualTo("<apply><times/><cn cellml:units='volt'>1</cn><infinity/></apply>");
        assertThat(warnings).isEmpty();
    }

    @Test
    void missingUnitsAreReportedOnce() {
        phrasebook.write(phrasebook.parse("1 + 2"), Format.CELLML);

        assertThat(warnings)
                .containsExactly(
                        "CellML 2.0 needs units on every number, so one that has none is written as dimensionless, here and in any later formula");
    }

    @Test
    void unitsMoveToTheNamespaceOfTheFormat() {
        Expr<?> number = phrasebook.read("<cn xmlns:c='http://www.cellml.org/cellml/1.0#' c:units='volt'>2</cn>");

        assertThat(phrasebook.write(number, Format.CELLML))
                .endsWith(
                        " xmlns:cellml=\"http://www.cellml.org/cellml/2.0#\"><cn cellml:units=\"volt\">2</cn></math>");
        assertThat(phrasebook.write(number, Format.SBML)).contains("<cn sbml:units=\"volt\" type=\"integer\">");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDistributionMustBeAllowed() {
        Expr<?> draw = Exprs.apply(SbmlSymbols.NORMAL, Literals.integer(0), Literals.integer(1));

        assertThatThrownBy(() -> phrasebook.write(draw, Format.SBML)).hasMessageContaining("distrib(true)");
        assertThat(Phrasebook.builder().distrib(true).build().write(draw, Format.SBML))
                .contains("distrib/normal");
    }

    @Test
    void whenKeepingGoingAFailureIsAnErrorThatNoToolTakesForAValue() {
        List<PhrasebookException> failures = new ArrayList<>();

        assertThat(Phrasebook.builder().keepGoing(failures::add).build().write(phrasebook.parse("f(x)"), Format.CELLML))
                .contains("<cerror>");
        assertThat(failures).hasSize(1);
    }
}
