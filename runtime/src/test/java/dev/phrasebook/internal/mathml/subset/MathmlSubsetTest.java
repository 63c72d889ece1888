package dev.phrasebook.internal.mathml.subset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.SbmlSymbols;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathmlSubsetTest {
    @ParameterizedTest
    @CsvSource({
        "http://www.sbml.org/sbml/level2, SBML_2",
        "http://www.sbml.org/sbml/level2/version5, SBML_2",
        "http://www.sbml.org/sbml/level3/version1/core, SBML_3_1",
        "http://www.cellml.org/cellml/2.0#, CELLML_2",
        "http://www.sbml.org/sbml/level1,",
        "'',"
    })
    void theRootsNamespaceTellsIt(String namespace, MathmlSubset subset) {
        assertThat(MathmlSubset.ofRoot(namespace)).isEqualTo(Optional.ofNullable(subset));
    }

    @ParameterizedTest
    @CsvSource({
        "SBML_2, _1, true",
        "SBML_2, 1a, false",
        "SBML_2, é, false",
        "SBML_2, '', false",
        "CELLML_1_0, 1a, true",
        "CELLML_1_0, _1, true",
        "CELLML_1_1, 1a, false",
        "CELLML_1_1, _1, false",
        "CELLML_1_1, _a, true",
        "CELLML_2, a-b, false"
    })
    void eachStandardHasItsOwnIdentifiers(MathmlSubset subset, String name, boolean allowed) {
        assertThat(subset.isIdentifier(name)).isEqualTo(allowed);
    }

    @Test
    void eachLevelOfSbmlAddsSymbols() {
        assertThat(SbmlSymbols.core())
                .filteredOn(MathmlSubset.SBML_2::has)
                .containsExactly(SbmlSymbols.TIME, SbmlSymbols.DELAY);
        assertThat(SbmlSymbols.core())
                .filteredOn(MathmlSubset.SBML_3_1::has)
                .hasSize(3)
                .doesNotContain(SbmlSymbols.RATE_OF);
        assertThat(SbmlSymbols.core()).allMatch(MathmlSubset.SBML_3_2::has).noneMatch(MathmlSubset.CELLML_2::has);
        assertThat(MathmlSubset.SBML_2.units("second")).isEmpty();
    }
}
