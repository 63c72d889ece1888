package dev.phrasebook.math.internal;

import static dev.phrasebook.math.Maths.C;
import static dev.phrasebook.math.Maths.N;
import static dev.phrasebook.math.Maths.Q;
import static dev.phrasebook.math.Maths.R;
import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.any;
import static dev.phrasebook.math.Maths.set;
import static dev.phrasebook.math.Maths.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ImpliedSetsTest {
    private static List<Bindable> ofType(Expr<?> type) {
        return List.of(any("x").with(Mathmltypes.TYPE, type));
    }

    static Stream<Arguments> types() {
        return Stream.of(
                arguments(Mathmltypes.INTEGER_TYPE, Z),
                arguments(Mathmltypes.RATIONAL_TYPE, Q),
                arguments(Mathmltypes.REAL_TYPE, R),
                arguments(Mathmltypes.COMPLEX_CARTESIAN_TYPE, C),
                arguments(Mathmltypes.COMPLEX_POLAR_TYPE, C));
    }

    @ParameterizedTest
    @MethodSource("types")
    void aTypeOfNumberImpliesItsSetAndNoOther(Expr<?> type, Expr<Sort.Set> set) {
        assertThat(ImpliedSets.impliedBy(ofType(type))).contains(set);
        assertThat(ImpliedSets.isImpliedBy(set, ofType(type))).isTrue();
        assertThat(ImpliedSets.isImpliedBy(N, ofType(type))).isFalse();
    }

    @Test
    void anotherTypeOrNoVariableImpliesNoSet() {
        assertThat(ImpliedSets.impliedBy(ofType(Mathmltypes.MATRIX_TYPE))).isEmpty();
        assertThat(ImpliedSets.impliedBy(List.of())).isEmpty();
    }

    @Test
    void aRealVariableNamedRIsNotThePlaceholder() {
        assertThat(ImpliedSets.isUnspecifiedSet(ImpliedSets.unspecifiedSet("R")))
                .isTrue();
        assertThat(ImpliedSets.isUnspecifiedSet(set("R"))).isFalse();
        assertThat(ImpliedSets.isUnspecifiedSet(set("R").with(Mathmlattr.CLASS, string("c"))))
                .isFalse();
    }
}
