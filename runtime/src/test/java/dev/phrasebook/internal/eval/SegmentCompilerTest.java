package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.eval.Output.Range;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.SumOrProduct;
import java.util.List;
import org.junit.jupiter.api.Test;

class SegmentCompilerTest {
    @Test
    void resultsOfEveryKindComeFirstInTheSharedArrayAfterALoopAcrossSegments() {
        ProgramBuilder out = new ProgramBuilder(Limits.STANDARD, Remedies.EVALUATOR);
        Range range = new Range.Integers(Operand.constant(1), Operand.parameter(0));
        Operand total = out.loop(SumOrProduct.Kind.SUM, range, index -> {
            Operand term = index;
            for (int i = 0; i < 400; i++) {
                term = out.binary(out.mark(), Arithmetic.ADD, term, index);
            }
            return term;
        });
        Segments segments =
                SegmentCompiler.compile(out.build(List.of(Operand.constant(7), total, Operand.parameter(0), total)));
        double[] shared = segments.arrays.borrow();
        segments.run(new double[] {3}, shared);
        assertThat(shared).startsWith(7, 401 * 6, 3, 401 * 6);
    }
}
