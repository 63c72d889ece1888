package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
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
            CELLML | sqrt(x) | <apply><root/><ci>x</ci></apply>
            """)
    void writes(Format format, String formula, String markup) {
        assertThat(written(formula, format)).isEqualTo(markup);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SBML   | diff(V, t)          | SBML Level 3 Version 2 has no calculus1.diff
            SBML   | 1 + lambda(x, x)    | has no fns1.lambda
            SBML   | `a b`               | does not allow the name 'a b'
            SBML   | 1e400               | no number past the range of a double
            SBML   | minmax1.max(setname1.Z) | has no setname1.Z
            SBML   | <apply><divide/><cn>1</cn></apply> | only with its usual number of arguments
            SBML   | <cn type="complex-cartesian">1<sep/>2</cn> | SBML
            SBML   | <piecewise/>        | no piecewise without a case
            CELLML | _1                  | does not allow the name '_1'
            CELLML | f(x)                | CellML 2.0 cannot call a function by its name
            CELLML | factorial(n)        | has no integer1.factorial
            """)
    void refuses(Format format, String formula, String message) {
        assertThatThrownBy(() -> written(formula, format))
                .isInstanceOf(PhrasebookException.class)
                .hasMessageContaining(message);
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
