package dev.phrasebook.math.internal.replace;

import static dev.phrasebook.math.Maths.*;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.List;
import org.junit.jupiter.api.Test;

class SymbolUseTest {
    private final Variable<Sort.Arithmetic> x = numeric("x");
    private final Variable<Sort.Arithmetic> y = numeric("y");

    @Test
    void aConstantHasNoArgumentsAndAVariableIsNoUse() {
        assertThat(requireNonNull(SymbolUse.of(Nums1.PI)).arguments()).isEmpty();
        assertThat(SymbolUse.of(x)).isNull();
    }

    @Test
    void theArgumentsOfAMaximumAreTheMembersOfItsSet() {
        assertThat(requireNonNull(SymbolUse.of(max(x, y))).arguments()).contains(List.of(x, y));
        assertThat(SymbolUse.of(Minmax1.max(Variables.set("S")))).isNull();
    }

    @Test
    void aMeaningMustHaveAVariableForEachArgument() {
        SymbolUse use = requireNonNull(SymbolUse.of(sec(y)));

        assertThat(use.writtenAs(lambda(x, cos(x)))).isEqualTo(cos(y));
        assertThatThrownBy(() -> use.writtenAs(lambda(List.of(x, y), x)))
                .hasMessage("transc1.sec is defined for 2 arguments, not 1");
    }
}
