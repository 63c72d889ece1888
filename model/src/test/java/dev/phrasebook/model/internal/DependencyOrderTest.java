package dev.phrasebook.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class DependencyOrderTest {
    @Test
    void eachComesOnceAndAfterWhatItUses() {
        assertThat(DependencyOrder.of(100_000, n -> n < 2 ? List.of() : List.of(n - 1, n - 2), String::valueOf))
                .hasSize(100_001)
                .startsWith(1, 0, 2, 3)
                .endsWith(100_000);
    }

    @Test
    void aCircleIsNamedWithoutTheWayIntoIt() {
        assertThatThrownBy(() -> DependencyOrder.of(9, n -> List.of((n + 1) % 2), n -> "f" + n))
                .hasMessageEndingWith("circle: f0 -> f1 -> f0");
    }

    @Test
    void aDefinitionThatUsesItselfIsACycle() {
        assertThatThrownBy(() -> DependencyOrder.of("f", name -> List.of(name), name -> name))
                .isInstanceOfSatisfying(
                        DependencyOrder.CycleException.class,
                        cycle -> assertThat(cycle.path()).isEqualTo("f -> f"));
    }
}
