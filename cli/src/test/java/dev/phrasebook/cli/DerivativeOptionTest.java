package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.SbmlSymbols;
import java.util.List;
import org.junit.jupiter.api.Test;

class DerivativeOptionTest {
    @Test
    void eachVariableIsTakenInTurnEvenIfItSpellsAConstant() {
        Phrasebook phrasebook = new DerivativeOption(List.of("pi", "x"))
                .addTo(Phrasebook.builder())
                .build();
        assertThat(phrasebook.write(phrasebook.parse("3 * pi * x^2"), Format.INFIX))
                .isEqualTo("6 * x");
    }

    @Test
    void sbmlsTimeStaysItsSymbol() {
        Phrasebook phrasebook = new DerivativeOption(List.of("time"))
                .addTo(Phrasebook.builder().from(Dialect.SBML_INFIX))
                .build();
        assertThat(phrasebook.parse("time^2 / 2")).isEqualTo(SbmlSymbols.TIME);
    }
}
