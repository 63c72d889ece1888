package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class DefinitionLineTest {
    @Test
    void theRightSideKeepsItsColumns() {
        DefinitionLine line = DefinitionLine.parse(1, "d.f(a , b) := a + b", "d");

        assertThat(line.name()).isEqualTo("f");
        assertThat(line.parameters()).contains(List.of("a", "b"));
        assertThat(line.rightSide()).isEqualTo(" ".repeat(14) + "a + b");
    }

    @Test
    void aConstantIsNoFunctionOfNoArguments() {
        assertThat(DefinitionLine.parse(1, "c = 1", "d").parameters()).isEmpty();
        assertThat(DefinitionLine.parse(1, "c() = 1", "d").parameters()).contains(List.of());
    }

    @Test
    void aMissingArgumentIsReportedWithItsLine() {
        assertThatThrownBy(() -> DefinitionLine.parse(3, "f(a,) = a", "d"))
                .hasMessageStartingWith("<definitions>:3:3: the arguments");
    }
}
