package dev.phrasebook.math.internal.replace;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.intervalCc;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.max;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.sec;
import static dev.phrasebook.math.Maths.sin;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.List;
import java.util.Optional;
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

    @Test
    void aMaximumWithNoSetIsAUseOnlyOfWhatIsKnownToBeANumber() {
        assertThat(SymbolUse.of(Exprs.apply(Minmax1.MAX, sin(x))))
                .isEqualTo(new SymbolUse(Minmax1.MAX, Optional.of(List.of(sin(x)))));
        assertThat(SymbolUse.of(Minmax1.max(intervalCc(0, 1)))).isNull();
    }

    @Test
    void aMeaningThatIsNoLambdaIsApplied() {
        SymbolUse use = requireNonNull(SymbolUse.of(sec(y)));

        assertThat(use.fits(Transc1.COS)).isTrue();
        assertThat(use.writtenAs(Transc1.COS)).isEqualTo(cos(y));
    }
}
