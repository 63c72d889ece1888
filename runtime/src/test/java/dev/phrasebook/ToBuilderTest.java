package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ToBuilderTest {
    @Test
    void theCopyHasTheOptionsAndChangesLeaveTheOriginalAlone() {
        Phrasebook original = Phrasebook.builder()
                .from(Dialect.SBML_INFIX)
                .rule(Phrasebook.standard().rule("a -> b"))
                .limit(Limit.DEPTH, 2)
                .build();
        Phrasebook copy =
                original.toBuilder().from(Dialect.INFIX).limit(Limit.NODES, 100).build();
        assertThat(copy.dialect()).isEqualTo(Dialect.INFIX);
        assertThat(original.dialect()).isEqualTo(Dialect.SBML_INFIX);
        assertThat(copy.read("a + 1")).isEqualTo(Phrasebook.standard().parse("b + 1"));
        assertThatThrownBy(() -> copy.read("sin(sin(sin(a)))")).isInstanceOf(LimitException.class);
    }
}
