package dev.phrasebook.internal.mathml.subset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralTest {
    @Test
    void everyFiniteDoubleIsSpeltWithItsValueAndNoExponentInItsDigits() {
        new Random(1)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> {
                    Numeral numeral = Numeral.of(Literals.real(value), MathmlSubset.CELLML_2);

                    assertThat(numeral.parts()).allMatch(part -> part.matches("-?\\d+(\\.\\d+)?"));
                    assertThat(Double.parseDouble(String.join("e", numeral.parts())))
                            .isEqualTo(value);
                    assertThat(Numeral.of(numeral.toExpr(), MathmlSubset.CELLML_2))
                            .isEqualTo(numeral);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2147483647                        | integer    | 2147483647
            -2147483648                       | integer    | -2147483648
            -2147483649                       | ''         | -2147483649
            0.12345678901234567890123         | ''         | 0.12345678901234567890123
            bigfloat1.bigfloat(1.5, 10, 3)    | e-notation | 1.5 3
            bigfloat1.bigfloat(3, 2, -2)      | ''         | 0.75
            nums1.based_float(2, "1.01")      | ''         | 1.25
            """)
    void spellsANumberInAFormThatSbmlAllows(String popcorn, String type, String parts) {
        Expr<?> number = Phrasebook.builder().from(Dialect.POPCORN).build().read(popcorn);

        assertThat(Numeral.of(number, MathmlSubset.SBML_3_2))
                .isEqualTo(new Numeral(type, List.of(parts.split(" ", -1))));
    }

    @Test
    void onlySbmlHasIntegersAndFractions() {
        assertThat(Numeral.of(Literals.integer(2), MathmlSubset.SBML_2).type()).isEqualTo("integer");
        assertThat(Numeral.of(Literals.integer(2), MathmlSubset.CELLML_1_0).type())
                .isEmpty();
        assertThat(Numeral.of(Maths.rational(1, 3), MathmlSubset.CELLML_1_0)).isNull();
    }
}
