package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.any;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.list;
import static dev.phrasebook.math.Maths.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.AttributedVariable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ComprehensionTest {
    private static final Variable<Sort.Unknown> X = any("x");
    private static final Variable<Sort.Unknown> S = any("S");
    private static final AttributedVariable<?> REAL_X = X.with(Mathmltypes.TYPE, Mathmltypes.REAL_TYPE);

    private static Comprehension over(CollectionKind kind, Expr<?> function, Expr<?> source) {
        return new Comprehension(kind, BoundExpression.of(function), new Domain(source.asSet()));
    }

    static Stream<Arguments> identities() {
        return Stream.of(
                arguments(CollectionKind.SET, lambda(X, X), S),
                arguments(CollectionKind.SET, lambda(REAL_X, X), S),
                arguments(CollectionKind.SET, lambda(REAL_X, REAL_X), S),
                arguments(CollectionKind.LIST, lambda(X, X), list(S)),
                arguments(CollectionKind.LIST, lambda(X, X), S.with(Mathmltypes.TYPE, Mathmltypes.LIST_TYPE)));
    }

    @ParameterizedTest
    @MethodSource("identities")
    void aMapThatChangesNothingIsLeftOut(CollectionKind kind, Expr<?> function, Expr<?> source) {
        assertThat(over(kind, function, source).toShortestExpr()).isEqualTo(source);
    }

    static Stream<Arguments> realMaps() {
        return Stream.of(
                arguments(CollectionKind.SET, lambda(X, sin(X)), S),
                arguments(CollectionKind.SET, lambda(X, REAL_X), S),
                arguments(CollectionKind.SET, lambda(List.of(X, any("y")), X), S),
                arguments(CollectionKind.SET, lambda(X, X), list(S)),
                arguments(CollectionKind.LIST, lambda(X, X), S));
    }

    @ParameterizedTest
    @MethodSource("realMaps")
    void aMapThatChangesTheMembersOrTheKindStays(CollectionKind kind, Expr<?> function, Expr<?> source) {
        Expr<?> map = kind == CollectionKind.SET ? Set1.MAP : List1.MAP;

        assertThat(over(kind, function, source).toShortestExpr()).isEqualTo(Exprs.apply(map, function, source));
    }

    @Test
    void anOperatorIsLiftedOnlyOverAList() {
        Expr<?> asList = over(CollectionKind.LIST, lambda(X, X), S).toExpr();
        Expr<?> asSet = over(CollectionKind.SET, lambda(X, X), S).toExpr();

        assertThat(Construct.of(Fns2.predicateOnList(Relation1.LT, asList)))
                .isEqualTo(new LiftedOperator(
                        LiftedOperator.Kind.RELATION, Relation1.LT, BoundExpression.of(lambda(X, X)), new Domain(S)));
        assertThat(LiftedOperator.match(Fns2.applyToList(Set1.UNION, asSet))).isEmpty();
    }
}
