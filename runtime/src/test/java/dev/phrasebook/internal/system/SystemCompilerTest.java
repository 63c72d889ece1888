package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.eval.CompiledJacobian;
import dev.phrasebook.eval.CompiledJacobian.Entry;
import dev.phrasebook.eval.CompiledSystem;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SystemCompilerTest {
    private final Map<String, Expr<?>> equations =
            new HashMap<>(Map.of("area", Phrasebook.standard().parse("w * h")));
    private final List<String> inputs = new ArrayList<>(List.of("w", "h", "unused"));
    private final List<String> outputs = new ArrayList<>(List.of("area", "h"));
    private final SystemCompiler compiler = new SystemCompiler(new Graphs().evaluation, equations, inputs, outputs);

    @Test
    void laterChangesToTheCallersCollectionsHaveNoEffect() {
        equations.clear();
        inputs.clear();
        outputs.clear();
        CompiledSystem system = compiler.values();
        double[] out = new double[2];
        system.apply(new double[] {2, 3, 0}, out);
        assertThat(out).containsExactly(6, 3);
        assertThat(system.outputs()).containsExactly("area", "h");
    }

    @Test
    void theColumnsFollowTheVariablesAndNotTheInputs() {
        CompiledJacobian jacobian = compiler.jacobian(List.of("unused", "h", "w"));
        double[] values = new double[3];
        jacobian.applySparse(new double[] {2, 3, 0}, values);
        assertThat(jacobian.nonzeros()).containsExactly(new Entry(0, 1), new Entry(0, 2), new Entry(1, 1));
        assertThat(values).containsExactly(2, 3, 1);
    }

    @Test
    void aVariableThatIsNeitherInputNorEquationIsToBeAdded() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> compiler.jacobian(List.of("depth")))
                .withMessage("'depth' is no input, so nothing can be differentiated by it; add it to the inputs");
    }
}
