package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SystemGraphTest {
    private static SystemGraph systemOf(String a, String b) {
        Map<String, Expr<?>> equations = Map.of(
                "a", Phrasebook.standard().parse(a), "b", Phrasebook.standard().parse(b));
        return new SystemGraph(new Graphs().evaluation, equations, List.of("x"), List.of("a", "b"));
    }

    @Test
    void aNodeBelongsToTheFirstEquationThatHasIt() {
        SystemGraph system = systemOf("cos(b) + sin(x)", "sin(x)");
        assertThat(system.nodesOf(List.of("a", "b")))
                .map(node -> system.faultAt(node, "no").problem())
                .containsExactly("in the equation for 'a': no", "in the equation for 'b': no");
    }

    @Test
    void aMissingNameIsReportedOnceWithItsFirstUser() {
        assertThatThrownBy(() -> systemOf("k + b", "k + m"))
                .hasMessageStartingWith("no input or equation gives 'k' (used by 'a'), 'm' (used by 'b');");
    }
}
