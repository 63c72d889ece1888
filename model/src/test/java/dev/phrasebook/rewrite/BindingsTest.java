package dev.phrasebook.rewrite;

import static dev.phrasebook.model.Literals.integer;
import static dev.phrasebook.model.Literals.real;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Variables;
import org.junit.jupiter.api.Test;

class BindingsTest {
    @Test
    void aFixedTermListsItsMatchesInOrder() {
        Bindings first = Bindings.NONE.withFixed(integer(1), real(1));
        Bindings all = first.withFixed(integer(2), integer(2)).withFixed(integer(1), integer(1));

        assertThat(all.matchedBy(integer(1))).containsExactly(real(1), integer(1));
        assertThat(first.matchedBy(integer(1))).containsExactly(real(1));
    }

    @Test
    void aHoleIsNotTakenForAVariableOfItsName() {
        Bindings.Value value = new Bindings.Value(integer(1), integer(1));
        Bindings bindings = Bindings.NONE.with("x", value).withFixed(Variables.any("y"), integer(2));

        assertThat(bindings.get("x")).isEqualTo(value);
        assertThat(bindings.get("y")).isNull();
        assertThat(bindings.matchedBy(Variables.any("x"))).isEmpty();
    }
}
