package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartsTest {
    private static final Variable<?> X = any("x");
    private static final Variable<?> Y = any("y");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 6, 7})
    void addingMoreDoesNotChangeWhatWasTaken(int count) {
        Parts parts = Parts.of(X).addAll(Collections.nCopies(count, X));

        Expr<?>[] taken = parts.take();
        parts.add(Y);

        assertThat(taken).hasSize(count + 1).containsOnly(X);
        assertThat(parts.take()).hasSize(count + 2).endsWith(Y);
    }

    @Test
    void aNullOperandIsRefused() {
        assertThatNullPointerException().isThrownBy(() -> Parts.of(X).add(null)).withMessage("an operand is null");
    }

    @Test
    void theDictionaryOfAnObjectIsThatOfItsLeadingSymbol() {
        assertThat(Parts.dictionaryOf(sin(PI))).isEqualTo("transc1");
        assertThat(Parts.dictionaryOf(Exprs.apply(X, PI))).isEmpty();
    }
}
