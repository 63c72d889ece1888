package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.error.UnhandledSymbol;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.sts.Sts;
import dev.phrasebook.cd.transc1.Transc1;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ExprTest {
    private static final Variable<Sort.Unknown> X = any("x");
    private static final Variable<Sort.Unknown> Y = any("y");
    private static final Symbol<?> UNHANDLED = Exprs.symbol("error", "unhandled_symbol");
    private static final Expr<?> ERROR = Exprs.error(UNHANDLED, List.of(X));
    private static final Foreign FOREIGN = Foreign.of("", "text");

    @Test
    void depthCountsLevelsAndSizeCountsNodes() {
        assertThat(List.of(X, plus(X, 1), plus(sin(X), 1)))
                .extracting(Expr::depth)
                .containsExactly(0, 1, 2);
        assertThat(List.of(X, plus(X, 1), plus(sin(X), 1)))
                .extracting(Expr::size)
                .containsExactly(1L, 4L, 6L);
    }

    @Test
    void theSizeOfASharedTreeStopsAtTheLargestLong() {
        List<Expr<?>> doubled = Stream.<Expr<?>>iterate(X, inner -> Exprs.apply(inner, inner))
                .limit(70)
                .toList();

        assertThat(doubled.get(61).size()).isEqualTo((1L << 62) - 1);
        assertThat(doubled.subList(62, 70)).extracting(Expr::size).containsOnly(Long.MAX_VALUE);
    }

    @Test
    void similarTreesHaveDifferentHashCodes() {
        assertThat(Stream.<Expr<?>>of(
                                minus(X, Y),
                                minus(Y, X),
                                Exprs.apply(Sts.TYPE, X, Y),
                                Exprs.error(Sts.TYPE, List.of(X, Y)),
                                Exprs.bind(Sts.TYPE, List.of(X), Y),
                                Y.with(Sts.TYPE, X))
                        .map(Expr::hashCode))
                .doesNotHaveDuplicates();
    }

    @Test
    void newChildrenKeepTheKindAndChooseTheClass() {
        assertThat(sin(X).withChildren(List.of(Arith1.PLUS, X, Y)))
                .isInstanceOf(Plus.class)
                .isEqualTo(plus(X, Y));
        assertThat(forall(X, X).withChildren(List.of(Fns1.LAMBDA, Y)))
                .isInstanceOf(Lambda.class)
                .isEqualTo(lambda(List.of(), Y));
        assertThat(integer(1).with(Sts.TYPE, X).withChildren(List.of(Sts.TYPE, X, Y)))
                .isInstanceOf(AttributedVariable.class)
                .isEqualTo(Y.with(Sts.TYPE, X));
        assertThat(ERROR.withChildren(List.of(UNHANDLED, Y))).isInstanceOf(UnhandledSymbol.class);
        assertThat(ERROR.withChildren(List.of(UNHANDLED))).isExactlyInstanceOf(ErrorObject.class);
        assertThat(X.withChildren(List.of())).isSameAs(X);
    }

    static Stream<Arguments> misfits() {
        Expr<?> typed = X.with(Sts.TYPE, Y);
        String pairs = "an attribution needs a target, and one or more pairs of key and value";
        String foreign = "foreign content cannot be %s; it belongs in an attribute or an error";
        return Stream.of(
                arguments(X, List.of(Y), "$x can have no children"),
                arguments(sin(X), List.of(), "a compound object needs children"),
                arguments(sin(X), List.of(FOREIGN), foreign.formatted("part of an application")),
                arguments(lambda(X, X), List.of(X), "a binding needs a binder and a body"),
                arguments(
                        lambda(X, X),
                        List.of(X, X, PI, X),
                        "only a variable, with or without attributions, can be bound"),
                arguments(lambda(X, X), List.of(FOREIGN, X, X), foreign.formatted("a binder")),
                arguments(lambda(X, X), List.of(X, X, FOREIGN), foreign.formatted("the body of a binding")),
                arguments(typed, List.of(X), pairs),
                arguments(typed, List.of(Sts.TYPE, Y, Sts.TYPE, X), pairs),
                arguments(typed, List.of(Sts.TYPE, Y, Y, Y, X), "the key of an attribution must be a symbol"),
                arguments(typed, List.of(Sts.TYPE, Y, FOREIGN), foreign.formatted("the target of an attribution")),
                arguments(ERROR, List.of(X), "an error must start with a symbol"));
    }

    @ParameterizedTest
    @MethodSource("misfits")
    void childrenThatDoNotFitAreRefused(Expr<?> original, List<Expr<?>> children, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> original.withChildren(children))
                .withMessage(message);
    }

    @Test
    void aRuleSeesChildrenFirstAndASharedSubtreeOnce() {
        Expr<?> shared = sin(X);
        List<Expr<?>> seen = new ArrayList<>();

        Exprs.apply(shared, shared).rewrite(node -> {
            seen.add(node);
            return node.equals(X) ? Y : node;
        });

        assertThat(seen).containsExactly(Transc1.SIN, X, sin(Y), Exprs.apply(sin(Y), sin(Y)));
    }

    @Test
    void aCastToASortReturnsTheSameObject() {
        Expr<?> text = string("a");

        assertThat(List.of(text.asTruth(), text.asArithmetic(), text.asSet(), text.asFunction()))
                .allSatisfy(cast -> assertThat(cast).isSameAs(text));
    }

    @Test
    void bytesAreCopiedOnTheWayInAndOut() {
        byte[] given = {1, 2};
        BytesValue bytes = Literals.bytes(given);

        given[0] = 9;
        bytes.value()[1] = 9;

        assertThat(bytes.value()).containsExactly(1, 2);
    }
}
