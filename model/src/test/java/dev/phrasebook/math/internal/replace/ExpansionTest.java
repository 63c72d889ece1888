package dev.phrasebook.math.internal.replace;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.abs;
import static dev.phrasebook.math.Maths.and;
import static dev.phrasebook.math.Maths.call;
import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.cot;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.gt;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.leq;
import static dev.phrasebook.math.Maths.logical;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.rational;
import static dev.phrasebook.math.Maths.sec;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.tan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.LiftedOperator;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import dev.phrasebook.rewrite.Rewrites;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExpansionTest {
    private final Variable<Sort.Arithmetic> x = numeric("x");

    private static <S extends Sort> Expr<S> without(String name, Expr<S> formula) {
        return Rewrites.expand(formula, symbol -> symbol.name().equals(name));
    }

    /** Defines the symbols f0, f1 and so on, where fi(x) is {@code bodies.apply(i)}, and expands a call of the last. */
    private static Expr<?> expandLast(int count, IntFunction<String> bodies, Expr<?> argument) {
        ContentDictionary.Builder builder = ContentDictionary.builder(Symbol.STANDARD_BASE, "d");
        for (int i = 0; i < count; i++) {
            builder.declare("f" + i, "application", "(unknown x) -> unknown", "")
                    .define("f" + i, "bind( s:fns1,lambda v:x " + bodies.apply(i) + " )");
        }
        return new Expansion(
                        new SymbolDefinitions(List.of(builder.build())),
                        symbol -> symbol.dictionary().equals("d"),
                        10_000_000)
                .of(Exprs.apply(Exprs.symbol("d", "f" + (count - 1)), argument));
    }

    @Test
    void onlyTheChosenSymbolsGoAndNoneIsLeft() {
        assertThat(without("cot", cot(cot(x)))).isEqualTo(divide(1, tan(divide(1, tan(x)))));
        assertThat(Rewrites.expand(cot(x), symbol -> true)).isEqualTo(divide(1, divide(sin(x), cos(x))));
    }

    @Test
    void whatHasNothingToExpandStaysTheSameObject() {
        Expr<?> formula = plus(sin(x), sec(x));
        assertThat(without("sin", formula)).isSameAs(formula);
    }

    @Test
    void annotationsStayOnTheTermAndAreNotExpanded() {
        Expr<?> call = Exprs.apply(Transc1.SEC.with(Mathmlattr.CLASS, Literals.string("a")), x);
        assertThat(without("sec", call.with(Mathmlattr.STYLE, sec(x))))
                .isEqualTo(divide(1, cos(x)).with(Mathmlattr.STYLE, sec(x)));
    }

    @Test
    void anOperatorAsAValueBecomesALambda() {
        assertThat(without("sec", Set1.map(Transc1.SEC, Variables.set("S"))))
                .isEqualTo(Set1.map(Fns1.lambda(x, divide(1, cos(x))), Variables.set("S")));
    }

    @Test
    void aChainBecomesItsLinks() {
        assertThat(without("gt", gt(x, 1, 0))).isEqualTo(and(lt(1, x), lt(0, 1)));
    }

    @Test
    void theGreatestOfAnUnlistedSetStays() {
        Expr<?> ofSet = Minmax1.max(Variables.set("S"));
        assertThat(without("max", ofSet)).isSameAs(ofSet);
        assertThat(without("max", Exprs.apply(Minmax1.MAX, integer(30)))).isEqualTo(integer(30));
    }

    @Test
    void manyOperandsDoNotDoubleTheSize() {
        assertThat(without(
                                "xor",
                                Logic1.xor(IntStream.range(0, 100)
                                        .mapToObj(i -> logical("p" + i))
                                        .toList()))
                        .size())
                .isLessThan(100_000);
    }

    @Test
    void aWrongNumberOfArgumentsIsRefused() {
        assertThatThrownBy(() -> without("sec", Exprs.apply(Transc1.SEC, x, x)))
                .hasMessage("transc1.sec is defined for 1 argument, not 2");
    }

    @Test
    void aBoundVariableCapturesNoArgument() {
        assertThat(expandLast(1, i -> "bind( s:fns1,lambda v:k apply( v:k v:x ) )", numeric("k")))
                .hasToString("fns1.lambda[$k1 -> $k1($k)]");
    }

    @Test
    void aLongChainOfDefinitionsNeedsNoStack() {
        assertThat(expandLast(5_000, i -> i == 0 ? "v:x" : "apply( s:d,f" + (i - 1) + " v:x )", x))
                .isEqualTo(x);
    }

    @Test
    void definitionsThatDoubleAreRefusedBeforeTheyAreWrittenOut() {
        assertThatThrownBy(() -> expandLast(
                        60,
                        i -> i == 0
                                ? "apply( s:transc1,sin v:x )"
                                : "apply( s:d,f%1$d apply( s:d,f%1$d v:x ) )".formatted(i - 1),
                        x))
                .isInstanceOf(Expansion.TooLarge.class);
    }

    @Test
    void aFormulaThatDoublesIsRefused() {
        Expr<? extends Sort.Arithmetic> nested = x;
        for (int i = 0; i < 70; i++) {
            nested = abs(nested);
        }
        Expr<?> formula = nested;
        assertThatThrownBy(() -> without("abs", formula)).hasMessageContaining("limit of 10000000 nodes");
    }

    @Test
    void aCircleIsNamed() {
        assertThatThrownBy(() -> expandLast(2, i -> "apply( s:d,f" + (1 - i) + " v:x )", x))
                .hasMessageEndingWith("d.f1 -> d.f0 -> d.f1");
    }

    @Test
    void aChainOfAnotherRelationOrWithNoLinkStays() {
        Expr<?> single = new Chain(Relation1.GT, List.of(x)).toExpr();

        assertThat(without("gt", leq(0, x, 1))).isEqualTo(leq(0, x, 1));
        assertThat(without("gt", single)).isSameAs(single);
    }

    @Test
    void theOperatorOfALiftedRelationBecomesALambda() {
        Function<Expr<?>, Expr<?>> lifted = relation -> new LiftedOperator(
                        LiftedOperator.Kind.RELATION,
                        relation.asFunction(),
                        new BoundExpression(List.of(x), sin(x)),
                        new Domain(Z))
                .toExpr();
        var y = numeric("y");

        assertThat(without("gt", lifted.apply(Relation1.GT)))
                .matches(lifted.apply(lambda(List.of(x, y), lt(y, x)))::equalsUpToRenaming);
        assertThat(without("gt", lifted.apply(Relation1.LT))).isEqualTo(lifted.apply(Relation1.LT));
    }

    @Test
    void aLambdaThatIsAppliedIsExpandedWithin() {
        assertThat(without("sec", call(lambda(x, sec(x)), PI))).isEqualTo(call(lambda(x, divide(1, cos(x))), PI));
    }

    @Test
    void aFractionWithUnitsStaysANumber() {
        Expr<?> withUnits = new Quantity(rational(1, 2), Optional.of(new Units("mole", "urn:u", "u"))).toExpr();

        assertThat(without("rational", rational(1, 2))).isEqualTo(divide(1, 2));
        assertThat(without("rational", withUnits)).isSameAs(withUnits);
    }

    @Test
    void usesAreCountedOverAllFormulasButNotWithinDefinitions() {
        Expansion expansion = new Expansion(SymbolDefinitions.GENERATED, symbol -> true, 1_000);
        expansion.of(cot(x));
        expansion.of(sec(sec(x)));

        assertThat(expansion.usesWrittenOut()).isEqualTo(3);
    }

    @Test
    void aResultMayHaveExactlyAsManyNodesAsTheLimit() {
        Expr<?> expected = sin(sin(divide(1, cos(x))));

        assertThat(new Expansion(SymbolDefinitions.GENERATED, symbol -> true, expected.size()).of(sin(sin(sec(x)))))
                .isEqualTo(expected);
        assertThatThrownBy(() -> new Expansion(SymbolDefinitions.GENERATED, symbol -> true, expected.size() - 1)
                        .of(sin(sin(sec(x)))))
                .isInstanceOf(Expansion.TooLarge.class)
                .hasMessage("the formula, with its definitions written out, goes past the limit of 9 nodes");
    }
}
