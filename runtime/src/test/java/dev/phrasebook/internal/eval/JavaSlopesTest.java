package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.internal.eval.JavaSlopes.Given;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variables;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JavaSlopesTest {
    private static final Expr<?> F = Variables.any("f");
    private static final Definition OF_TWO = new Definition.OfTwo(Math::hypot);
    private static final Given OF_MANY = new Given.OfMany(values -> 1);

    private static JavaSlopes slopes(Definition function, int argument, Given slope) {
        return new JavaSlopes(Map.of(new JavaSlopes.Key(F, argument), slope), Map.of(F, function));
    }

    @Test
    void aDerivativeTakesAsManyArgumentsAsItsFunction() {
        JavaSlopes slopes = slopes(OF_TWO, 1, OF_MANY);
        assertThat(slopes.of(F, 1).arity()).isEqualTo(2);
        assertThat(slopes.of(F, 0)).isNull();
    }

    @Test
    void oneThatFitsNoFunctionIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> slopes(OF_TWO, 2, OF_MANY))
                .withMessage("'f' has no argument 2: it takes 2, and they are counted from 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> slopes(OF_TWO, 0, new Given.OfOne(Math::cos)))
                .withMessage("'f' takes 2 arguments, so say which of them a derivative is by");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> slopes(new Definition.ByFormula(F), 0, OF_MANY))
                .withMessageStartingWith("a derivative is given for 'f', which is not defined by Java code");
    }
}
