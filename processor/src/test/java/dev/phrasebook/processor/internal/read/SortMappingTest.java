package dev.phrasebook.processor.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.internal.declared.SortName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortMappingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TRUTH      | B,Bool,Boolean
            ARITHMETIC | Z,Q,R,C,sts.NumericalValue,OrderedSet,AbelianGroup,PositiveInteger,ThreeVector,SquareMatrix
            SET        | Set,Set2,Multiset,sts.SetNumericalValue,IntegerInterval,RealRange,(structure Ring)
            FUNCTION   | (mapsto Set Boolean)
            UNKNOWN    | Group,Ring,Field,sts.Object,Setting,(mapsto),(List Set)
            """)
    void aTypeHasTheSortThatTheManualLists(SortName sort, String types) {
        for (String type : types.split(",", -1)) {
            assertThat(SortMapping.of(Parsing.type(type))).as(type).isEqualTo(sort);
        }
    }
}
