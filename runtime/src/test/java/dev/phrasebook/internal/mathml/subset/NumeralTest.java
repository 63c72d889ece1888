package dev.phrasebook.internal.mathml.subset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Literals;
import java.util.Random;
import org.junit.jupiter.api.Test;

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

    @Test
    void onlySbmlHasIntegersAndFractions() {
        assertThat(Numeral.of(Literals.integer(2), MathmlSubset.SBML_2).type()).isEqualTo("integer");
        assertThat(Numeral.of(Literals.integer(2), MathmlSubset.CELLML_1_0).type())
                .isEmpty();
        assertThat(Numeral.of(Maths.rational(1, 3), MathmlSubset.CELLML_1_0)).isNull();
    }
}
