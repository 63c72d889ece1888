package dev.phrasebook.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignatureTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (arithmetic a, set b) -> truth      | OPERATOR | TRUTH    | 2 | -1 | 2
            () -> function                      | OPERATOR | FUNCTION | 0 | -1 | 0
            (truth... operands) -> truth        | OPERATOR | TRUTH    | 0 |  0 | 0 1 2 3
            (set a, truth... b, set c) -> set   | OPERATOR | SET      | 2 |  1 | 2 3
            [truth body] -> set                 | BINDER   | SET      | 1 | -1 | 1
            (unknown culprit) -> error          | ERROR    | UNKNOWN  | 1 | -1 | 1
            set                                 | CONSTANT | SET      | 0 | -1 | 0
            key                                 | KEY      | UNKNOWN  | 0 | -1 | 0
            """)
    void theTextGivesTheShapeTheResultAndTheArities(
            String text, Signature.Shape shape, Signature.SortName result, int least, int repeated, String accepted) {
        Signature signature = Signature.parse(text);

        assertThat(signature).hasToString(text);
        assertThat(signature.shape()).isEqualTo(shape);
        assertThat(signature.result()).isEqualTo(result);
        assertThat(signature.leastArguments()).isEqualTo(least);
        assertThat(signature.repeatedParameter()).isEqualTo(repeated);
        assertThat(IntStream.rangeClosed(0, 3).filter(signature::accepts).mapToObj(Integer::toString))
                .containsExactly(accepted.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (arithmetic a, set b) -> truth          | ARITHMETIC SET
            (set a, truth... b, function c) -> set  | SET FUNCTION
            (set a, truth... b, function c) -> set  | SET TRUTH FUNCTION
            (set a, truth... b, function c) -> set  | SET TRUTH TRUTH TRUTH FUNCTION
            (truth... a, set b) -> set              | TRUTH TRUTH SET
            (truth... a, set b) -> set              | SET
            """)
    void aRepeatedParameterTakesTheArgumentsThatTheOthersLeave(String text, String expected) {
        String[] sorts = expected.split(" ", -1);

        assertThat(IntStream.range(0, sorts.length)
                        .mapToObj(index -> Signature.parse(text)
                                .argument(index, sorts.length)
                                .name()))
                .containsExactly(sorts);
    }
}
