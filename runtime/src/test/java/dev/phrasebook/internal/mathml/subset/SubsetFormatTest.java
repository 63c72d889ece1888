package dev.phrasebook.internal.mathml.subset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The older subsets, which have no {@code Format} and are written only when a document of theirs is edited. */
class SubsetFormatTest {
    private static final Phrasebook PHRASEBOOK = Phrasebook.standard();

    /** Replaces the one formula of a document, and returns the new content of its {@code <math>}. */
    private static String edited(String root, String namespace, String infix) {
        String document = "<%s xmlns='%s'><math xmlns='http://www.w3.org/1998/Math/MathML'><pi/></math></%s>"
                .formatted(root, namespace, root);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PHRASEBOOK.edit(
                new ByteArrayInputStream(document.getBytes(UTF_8)), "input", old -> PHRASEBOOK.parse(infix), output);
        return output.toString(UTF_8).replaceAll(".*<math[^>]*>|</math>.*", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sbml  | http://www.sbml.org/sbml/level2   | logic1.implies(p, q) | <apply><or/><apply><not/><ci>p</ci></apply><ci>q</ci></apply>
            sbml  | http://www.sbml.org/sbml/level2   | minmax1.max(x)       | <ci>x</ci>
            sbml  | http://www.sbml.org/sbml/level2   | max(x, y)            | <piecewise><piece><ci>x</ci><apply><geq/><ci>x</ci><ci>y</ci></apply></piece><otherwise><ci>y</ci></otherwise></piecewise>
            model | http://www.cellml.org/cellml/1.1# | min(x, y)            | <piecewise><piece><ci>x</ci><apply><leq/><ci>x</ci><ci>y</ci></apply></piece><otherwise><ci>y</ci></otherwise></piecewise>
            model | http://www.cellml.org/cellml/1.1# | factorial(n)         | <apply><factorial/><ci>n</ci></apply>
            model | http://www.cellml.org/cellml/1.0# | `1a`                 | <ci>1a</ci>
            """)
    void writesOnlyWhatTheDocumentsVersionHas(String root, String namespace, String infix, String markup) {
        assertThat(edited(root, namespace, infix)).isEqualTo(markup);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sbml  | http://www.sbml.org/sbml/level2   | diff(V, t) | the MathML of SBML Level 2 has no calculus1.diff, and no definition says it in what it has
            model | http://www.cellml.org/cellml/1.1# | `1a`       | the MathML of CellML 1.1 does not allow the name '1a'; use ASCII letters, digits and _, with a letter first
            """)
    void aRefusalNamesTheDocumentsVersion(String root, String namespace, String infix, String message) {
        assertThatExceptionOfType(PhrasebookException.class)
                .isThrownBy(() -> edited(root, namespace, infix))
                .extracting(PhrasebookException::reason)
                .isEqualTo(message);
    }
}
