package dev.phrasebook.math.internal;

import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.any;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UnsupportedNodesTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");

    /** Returns a binding that has this many nodes, none of which is a symbol. */
    private static Expr<?> bindingOf(int nodes) {
        return Exprs.bind(
                any("b"), IntStream.range(3, nodes).mapToObj(i -> any("x")).toList(), X);
    }

    static Stream<Arguments> nodes() {
        return Stream.of(
                arguments(sin(X), "transc1.sin"),
                arguments(PI, "nums1.pi"),
                arguments(Exprs.apply(Exprs.symbol("my", "f"), X), "my.f"),
                arguments(Transc1.SIN, "transc1.sin as a value"),
                arguments(Exprs.apply(Transc1.SIN), "transc1.sin with 0 arguments"),
                arguments(Exprs.apply(Arith1.DIVIDE, X), "arith1.divide with 1 argument"),
                arguments(Exprs.apply(sin(X), X, X), "transc1.sin"),
                arguments(Exprs.bind(Transc1.SIN, List.of(X), X), "transc1.sin"),
                arguments(string("a".repeat(58)), "\"" + "a".repeat(58) + "\""),
                arguments(string("a".repeat(59)), "\"" + "a".repeat(59) + "..."),
                arguments(bindingOf(20), "$b[" + "$x, ".repeat(14) + "$..."),
                arguments(bindingOf(21), "a binding"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("nodes")
    void aNodeIsNamedByItsSymbolOrBriefly(Expr<?> node, String description) {
        assertThat(UnsupportedNodes.describe(node)).isEqualTo(description);
    }
}
