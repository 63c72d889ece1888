package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.SumOrProduct;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramBuilderTest {
    /** Each term leaves only its value behind, so a longer sum of such terms needs no more registers. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(k * x, k, 1, x)",
                "sum(k, k, set1.set(x, 2 * x))",
                "piecewise(x + 1, x > 0, x + 2, x < 5, x + 3)",
                "lambda(a, 2.0)(x + 1)",
                "lambda(a, b, b)(x + 1, x + 2)"
            })
    void registersAreReused(String term) {
        assertThat(Formulas.program("x" + (" + " + term).repeat(10)).registers())
                .isEqualTo(Formulas.program("x" + (" + " + term).repeat(2)).registers());
    }

    @Test
    void temporariesAreFreedAfterEachKindOfStep() {
        ProgramBuilder out = new ProgramBuilder(Limits.STANDARD, Remedies.EVALUATOR);
        int mark = out.mark();
        Supplier<Operand> temporary = () -> out.unary(out.mark(), Math::abs, Operand.parameter(0));

        out.jumpIf(true, temporary, new Instruction.JumpTarget());
        assertThat(out.mark()).isEqualTo(mark);

        assertThat(temporary.get()).isEqualTo(Operand.register(mark));
        assertThat(out.settle(mark, Operand.NAN)).isEqualTo(Operand.NAN);
        assertThat(out.mark()).isEqualTo(mark);

        Operand total = out.loop(
                SumOrProduct.Kind.SUM, new Output.Range.Integers(Operand.NAN, Operand.NAN), index -> temporary.get());
        assertThat(total).isEqualTo(Operand.register(mark));
        assertThat(out.mark()).isEqualTo(mark + 1);
    }
}
