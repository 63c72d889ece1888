package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.sts.Sts;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SubstitutionTest {
    private static final Variable<Sort.Unknown> X = any("x");
    private static final Variable<Sort.Unknown> X1 = any("x1");
    private static final Variable<Sort.Unknown> X2 = any("x2");
    private static final Variable<Sort.Unknown> Y = any("y");
    private static final Variable<Sort.Unknown> Z = any("z");

    @Test
    void aBoundVariableThatWouldCaptureGetsANumber() {
        assertThat(lambda(X, plus(X, Y)).substitute(Y, X)).isEqualTo(lambda(X1, plus(X1, X)));
    }

    @Test
    void theNewNameOccursNeitherInTheFormulaNorInAReplacement() {
        assertThat(lambda(X, plus(X, X1, Y)).substitute(Y, X)).isEqualTo(lambda(X2, plus(X2, X1, X)));
        assertThat(lambda(X, plus(X, Y)).substitute(Map.of("y", times(X, X1))))
                .isEqualTo(lambda(X2, plus(X2, times(X, X1))));
    }

    @Test
    void nothingIsRenamedWithoutNeed() {
        assertThat(lambda(X, plus(X, Y)).substitute(Y, Z)).isEqualTo(lambda(X, plus(X, Z)));
        assertThat(lambda(X, plus(X, Y)).substitute(Map.of("y", lambda(X, X))))
                .isEqualTo(lambda(X, plus(X, lambda(X, X).asArithmetic())));
        assertThat(Exprs.bind(X, List.of(X), X).substitute(Map.of("x", sin(X))))
                .isEqualTo(Exprs.bind(sin(X), List.of(X), X));
    }

    @Test
    void aBindingHidesOnlyItsOwnVariable() {
        assertThat(Exprs.apply(lambda(X, plus(X, Y)), X).substitute(Map.of("x", integer(1), "y", integer(2))))
                .isEqualTo(Exprs.apply(lambda(X, plus(X, 2)), integer(1)));
    }

    @Test
    void aRenamedVariableKeepsItsAttributionsAndIsRenamedInLaterOnes() {
        assertThat(lambda(List.of(X.with(Sts.TYPE, Y), Z.with(Sts.TYPE, X)), X).substitute(Y, X))
                .isEqualTo(lambda(List.of(X1.with(Sts.TYPE, X), Z.with(Sts.TYPE, X1)), X1));
    }

    @Test
    void aSharedSubtreeIsReplacedOnlyWhereItsVariableIsFree() {
        Expr<?> shared = sin(X);

        assertThat(Exprs.apply(shared, lambda(X, shared), shared).substitute(X, Y))
                .isEqualTo(Exprs.apply(sin(Y), lambda(X, sin(X)), sin(Y)));
    }
}
