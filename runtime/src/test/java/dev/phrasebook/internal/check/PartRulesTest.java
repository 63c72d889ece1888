package dev.phrasebook.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartRulesTest {
    private static Optional<String> problemWith(String popcorn) {
        return PartRules.problemWith(
                Phrasebook.builder().from(Dialect.POPCORN).build().read(popcorn));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            lambda[$x -> $x](1, 2)       | wrong arity: this lambda takes 1 argument, not 2
            lambda[$x, $y -> $x](1)      | wrong arity: this lambda takes 2 arguments, not 1
            linalg3.matrix($column, 2)   | wrong part: argument 2 of linalg3.matrix must be a linalg3.matrixcolumn
            partialdiff([1.5], $f)       | wrong index: calculus1.partialdiff has the index 1.5, which is no variable's; they count from 1
            partialdiff([2], lambda[$x -> $x]) | wrong index: calculus1.partialdiff has the index 2, which is no variable's; they count from 1 to 1
            calculus1.partialdiffdegree([1, 1], 2, lambda[$x -> $x]) | wrong part: calculus1.partialdiffdegree needs one degree for each variable of its function, and has 2
            """)
    void finds(String popcorn, String problem) {
        assertThat(problemWith(popcorn)).hasValue(problem);
    }

    /** A wrong number of arguments is left to the check of the signature. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "piecewise(##\"other.xml#case\"##, otherwise(1))",
                "partialdiff($indices, lambda[$x -> $x])",
                "partialdiff([0])",
                "calculus1.partialdiffdegree([1, 1], 2, $f)",
                "calculus1.partialdiffdegree([1, 1], lambda[$x -> $x])"
            })
    void passesWhatItCannotJudge(String popcorn) {
        assertThat(problemWith(popcorn)).isEmpty();
    }
}
