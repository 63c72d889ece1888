package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DefinitionsTest {
    private static final Variable<Sort.Arithmetic> T = numeric("t");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");

    private final Definitions definitions = new Definitions(Map.of("z", plus(Y, T), "y", sin(T), "t", integer(3)));

    @Test
    void aDefinitionHasTheOthersInlinedOnce() {
        assertThat(definitions.of("z", Set.of())).isEqualTo(plus(sin(3), 3)).isSameAs(definitions.of("z", Set.of()));
        assertThat(definitions.of("undefined", Set.of())).isNull();
    }

    @Test
    void aHeldVariableStaysInEveryDefinition() {
        assertThat(definitions.of("z", Set.of("t"))).isEqualTo(plus(sin(T), T));
        assertThat(definitions.of("y", Set.of())).isEqualTo(sin(3));
    }

    @Test
    void aNullDefinitionIsNamed() {
        assertThatNullPointerException()
                .isThrownBy(() -> Rewrites.inline(Y, Collections.singletonMap("y", null)))
                .withMessage("the definition of y is null");
    }
}
