package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.sts.Sts;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AlphaEquivalenceTest {
    private static final Variable<Sort.Unknown> X = any("x");
    private static final Variable<Sort.Unknown> Y = any("y");
    private static final Variable<Sort.Unknown> Z = any("z");

    private static Expr<?> f(Expr<?>... arguments) {
        return Exprs.apply(any("f"), arguments);
    }

    static Stream<Arguments> pairs() {
        Expr<?> shared = sin(X);
        return Stream.of(
                arguments(X, X, true),
                arguments(X, Y, false),
                arguments(X, integer(1), false),
                arguments(lambda(X, f(X, Z)), lambda(Y, f(Y, Z)), true),
                arguments(lambda(X, f(X, Z)), lambda(Y, f(Y, X)), false),
                arguments(lambda(X, f(X, integer(1))), lambda(Y, f(Y, integer(2))), false),
                arguments(lambda(List.of(X, Y), f(X, Y)), lambda(List.of(Y, X), f(Y, X)), true),
                arguments(lambda(List.of(X, Y), f(X, Y)), lambda(List.of(Y, X), f(X, Y)), false),
                // An inner binding shadows an outer one, and ends with its body.
                arguments(lambda(X, lambda(X, X)), lambda(Y, lambda(Z, Z)), true),
                arguments(lambda(X, lambda(X, X)), lambda(Y, lambda(Z, Y)), false),
                arguments(f(lambda(X, X), X), f(lambda(Y, Y), X), true),
                arguments(f(lambda(X, X), X), f(lambda(Y, Y), Y), false),
                // The binder must match, and is outside the scope.
                arguments(Exprs.bind(X, List.of(X), X), Exprs.bind(X, List.of(Y), Y), true),
                arguments(Exprs.bind(X, List.of(X), X), Exprs.bind(Y, List.of(Y), Y), false),
                // Trees of one size, but of different shapes or kinds.
                arguments(f(f(X), Y), f(f(X, Y)), false),
                arguments(lambda(X, X), Exprs.apply(Fns1.LAMBDA, X, X), false),
                arguments(Exprs.error(Sts.TYPE, List.of(X, Y)), Y.with(Sts.TYPE, X), false),
                // One instance that is compared twice, in different scopes or with different counterparts.
                arguments(f(shared, lambda(X, shared)), f(shared, lambda(Y, shared)), false),
                arguments(lambda(X, f(shared, shared)), lambda(Y, f(sin(Y), sin(Z))), false),
                arguments(lambda(X, f(shared, shared)), lambda(Y, f(sin(Y), sin(Y))), true));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void onlyTheNamesOfBoundVariablesMayDiffer(Expr<?> left, Expr<?> right, boolean expected) {
        assertThat(left.equalsUpToRenaming(right)).isEqualTo(expected);
        assertThat(right.equalsUpToRenaming(left)).isEqualTo(expected);
    }

    @Test
    void sharedSubtreesAreComparedOnce() {
        Expr<?> left = X;
        Expr<?> right = Y;
        for (int level = 0; level < 200; level++) {
            left = f(left, left);
            right = f(right, right);
        }

        assertThat(lambda(X, left).equalsUpToRenaming(lambda(Y, right))).isTrue();
    }
}
