package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class SliceTest {
    private static final Expr<?> A = any("a");
    private static final Expr<?> B = any("b");
    private static final Expr<?> OUTSIDE = any("outside");

    private final List<Expr<?>> slice = new Slice<>(new Expr<?>[] {OUTSIDE, A, B, OUTSIDE}, 1, 3);

    @Test
    void itsNeighboursCannotBeReached() {
        assertThat(slice).containsExactly(A, B);
        assertThatThrownBy(() -> slice.get(-1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> slice.get(2)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void itIsReadOnly() {
        assertThatThrownBy(() -> slice.set(0, B)).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void toArrayFollowsTheContractOfCollection() {
        Expr<?>[] exact = new Expr<?>[2];

        assertThat(slice.toArray(new Expr<?>[1])).containsExactly(A, B);
        assertThat(slice.toArray(exact)).isSameAs(exact).containsExactly(A, B);
        assertThat(slice.toArray(new Expr<?>[] {B, B, B, B})).containsExactly(A, B, null, B);
    }
}
