package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests {@code equals} on unequal objects with the same hash code. Different hash codes would end the comparison early.
 */
class EqualityTest {
    /** Each call makes new instances. "Aa" and "BB" have the same hash code. */
    private static List<List<Expr<?>>> collidingLeaves() {
        return List.of(
                List.of(any("Aa"), any("BB")),
                List.of(string("Aa"), string("BB")),
                List.of(Exprs.reference("Aa"), Exprs.reference("BB")),
                List.of(integer(31), integer(1L << 32)),
                List.of(real(Double.longBitsToDouble(1)), real(Double.longBitsToDouble(1L << 32))),
                List.of(Literals.bytes(new byte[] {0, 31}), Literals.bytes(new byte[] {1, 0})),
                List.of(Foreign.of("Aa", "Aa"), Foreign.of("BB", "Aa"), Foreign.of("Aa", "BB")),
                List.of(
                        Exprs.symbol("Aa", "Aa", "Aa"),
                        Exprs.symbol("BB", "Aa", "Aa"),
                        Exprs.symbol("Aa", "BB", "Aa"),
                        Exprs.symbol("Aa", "Aa", "BB")));
    }

    private static Expr<?> nested(Expr<?> innermost, int levels) {
        Expr<?> tree = innermost;
        for (int level = 0; level < levels; level++) {
            tree = Exprs.apply(any("f"), integer(level), tree);
        }
        return tree;
    }

    @Test
    void leavesOfOneKindAreComparedByValue() {
        List<List<Expr<?>>> copies = collidingLeaves();
        for (int kind = 0; kind < copies.size(); kind++) {
            List<Expr<?>> leaves = collidingLeaves().get(kind);
            for (int i = 0; i < leaves.size(); i++) {
                assertThat(leaves.get(i)).hasSameHashCodeAs(leaves.get(0));
                assertThat(copies.get(kind).lastIndexOf(leaves.get(i))).isEqualTo(i);
                assertThat(copies.get(kind).indexOf(leaves.get(i))).isEqualTo(i);
            }
        }
    }

    @Test
    void noLeafEqualsAnIntegerWithItsHashCode() {
        for (List<Expr<?>> leaves : collidingLeaves()) {
            Expr<?> leaf = leaves.get(1);
            Expr<?> number = integer(leaf.hashCode());

            assertThat(leaf).hasSameHashCodeAs(number).isNotEqualTo(number);
            assertThat(number).isNotEqualTo(leaf);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 42, 43, 500})
    void theInnermostLeafCountsInATreeOfAnySize(int levels) {
        Expr<?> tree = nested(any("Aa"), levels);
        Expr<?> other = nested(any("BB"), levels);

        assertThat(tree)
                .isEqualTo(nested(any("Aa"), levels))
                .hasSameHashCodeAs(other)
                .isNotEqualTo(other);
    }

    @Test
    void aLargeSubtreeDoesNotEqualALeafWithItsHashCode() {
        Expr<?> large = nested(any("x"), 100);
        Expr<?> other = nested(integer(large.hashCode()), 1);

        assertThat(nested(large, 1)).hasSameHashCodeAs(other).isNotEqualTo(other);
    }

    @Test
    void aSharedSubtreeIsComparedWithEachOfItsCounterparts() {
        Expr<?> shared = nested(any("Aa"), 100);
        Expr<?> twice = Exprs.apply(shared, shared);
        Expr<?> mixed = Exprs.apply(nested(any("Aa"), 100), nested(any("BB"), 100));

        assertThat(twice).hasSameHashCodeAs(mixed).isNotEqualTo(mixed);
        assertThat(mixed).isNotEqualTo(twice);
    }

    @Test
    void floatsAreComparedByTheirBits() {
        assertThat(real(0.0)).isNotEqualTo(real(-0.0));
        assertThat(real(Double.NaN)).isEqualTo(real(Double.NaN));
    }
}
