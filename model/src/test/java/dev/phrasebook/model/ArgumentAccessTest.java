package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods by which generated subclasses of {@link Application} and {@link ErrorObject} reach their arguments. */
class ArgumentAccessTest {
    private static final List<Expr<?>> ARGUMENTS = List.of(any("a"), any("b"), any("c"), any("d"));

    private final Application<?> application =
            new Application<>(Parts.of(any("f")).addAll(ARGUMENTS));
    private final ErrorObject error =
            new ErrorObject(Parts.of(Exprs.symbol("d", "s")).addAll(ARGUMENTS));

    @ParameterizedTest
    @CsvSource({"0, a", "1, b", "3, d", "-1, d", "-4, a"})
    void aNegativeIndexCountsFromTheEnd(int index, String name) {
        assertThat(application.<Sort>sortedArgument(index)).isEqualTo(any(name));
        assertThat(error.<Sort>sortedArgument(index)).isEqualTo(any(name));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0 | 0 | [$a, $b, $c, $d]", "1 | 2 | [$b]", "2 | 2 | []"})
    void theRepeatedArgumentsLieBetweenTheFixedOnes(int before, int after, String expected) {
        assertThat(application.<Expr<?>>repeatedArguments(before, after)).hasToString(expected);
        assertThat(error.<Expr<?>>repeatedArguments(before, after)).hasToString(expected);
    }
}
