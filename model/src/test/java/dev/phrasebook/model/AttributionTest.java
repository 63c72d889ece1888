package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.sts.Sts;
import java.util.List;
import org.junit.jupiter.api.Test;

class AttributionTest {
    private static final Attribution.Pair REAL = new Attribution.Pair(Sts.TYPE, R);
    private static final Attribution.Pair WHOLE = new Attribution.Pair(Sts.TYPE, Z);
    private static final Attribution.Pair CLASS = new Attribution.Pair(Mathmlattr.CLASS, string("c"));

    private final Attribution<?> inner = Exprs.attribute(integer(1), List.of(CLASS, REAL, WHOLE));

    @Test
    void pairsKeepTheirOrderAndTheirLayer() {
        Attribution<?> outer = inner.with(Sts.TYPE, Z);

        assertThat(inner.pairs()).containsExactly(CLASS, REAL, WHOLE);
        assertThat(outer.pairs()).containsExactly(WHOLE);
        assertThat(outer.target()).isSameAs(inner);
        assertThat(Attribution.strip(outer)).isEqualTo(integer(1));
    }

    @Test
    void findTakesTheFirstPairFromTheOutsideIn() {
        assertThat(inner.find(Sts.TYPE)).contains(R);
        assertThat(inner.with(Sts.TYPE, Z).find(Sts.TYPE)).contains(Z);
        assertThat(inner.with(Sts.TYPE, Z).find(Mathmlattr.CLASS)).contains(string("c"));
    }

    @Test
    void findLooksOnlyAtTheKeysAroundTheTarget() {
        assertThat(inner.find(R)).isEmpty();
        assertThat(PI.with(Sts.TYPE, R).find(PI)).isEmpty();
        assertThat(Exprs.apply(any("f"), inner).with(Sts.TYPE, R).find(Mathmlattr.CLASS))
                .isEmpty();
    }

    @Test
    void aVariableStaysBindableUnderAnyNumberOfAttributions() {
        AttributedVariable<?> twice = any("x").with(Sts.TYPE, R).with(Sts.TYPE, Z);

        assertThat(twice.name()).isEqualTo("x");
        assertThat(lambda(twice, twice).variables()).containsExactly(twice);
    }
}
