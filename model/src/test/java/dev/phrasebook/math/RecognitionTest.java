package dev.phrasebook.math;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests that {@link Construct#of} recognizes a construct even if its nodes carry attributions. */
class RecognitionTest {
    private static final Units MILLIVOLT = new Units("mV", "urn:cellml", "cellml");

    private static Expr<?> annotated(Expr<?> expr) {
        return expr.with(Mathmlattr.CLASS, Literals.string("c"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("dev.phrasebook.math.ConstructsTest#constructs")
    void eachConstructIsFoundWithEveryCompoundAndSymbolAnnotated(String object, Construct construct) {
        Expr<?> plain = construct.toExpr();
        Expr<?> cluttered = plain.depth() == 0 || construct instanceof Approach || construct instanceof Quantity
                ? annotated(plain)
                : plain.rewrite(node -> node.depth() > 0 || node instanceof Symbol<?> ? annotated(node) : node);

        assertThat(Construct.of(plain)).isInstanceOf(construct.getClass());
        assertThat(Construct.of(cluttered)).isInstanceOf(construct.getClass());
        assertThat(Construct.of(cluttered).toExpr().withoutAttributions()).isEqualTo(plain.withoutAttributions());
    }

    @Test
    void theScaffoldingOfASumIsSeenThrough() {
        Variable<Sort.Arithmetic> k = Variables.numeric("k");
        Expr<?> sum = Exprs.apply(
                annotated(Arith1.SUM),
                annotated(Interval1.integerInterval(k, k)),
                annotated(Fns1.lambda(k, annotated(k))));

        assertThat(Construct.of(sum))
                .isEqualTo(new SumOrProduct(
                        SumOrProduct.Kind.SUM,
                        new BoundExpression(List.of(k), annotated(k)),
                        new Domain(Interval1.integerInterval(k, k))));
    }

    @Test
    void aNumberKeepsItsUnitsAmongOtherAttributions() {
        Quantity half = new Quantity(Nums1.rational(Literals.integer(1), Literals.integer(2)), Optional.of(MILLIVOLT));

        assertThat(Construct.of(annotated(half.toExpr()))).isEqualTo(half);
        assertThat(Units.of(annotated(half.toExpr()))).contains(MILLIVOLT);
        assertThat(Units.of(annotated(half.number()))).isEmpty();
        assertThat(half.doubleValue()).isEqualTo(0.5);
    }

    @Test
    void anythingElseIsPlain() {
        assertThat(Construct.of(annotated(Transc1.sin(Nums1.PI)))).isEqualTo(new Plain(Transc1.sin(Nums1.PI)));
    }
}
