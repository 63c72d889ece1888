package dev.phrasebook.math;

import static dev.phrasebook.model.Literals.integer;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.logic1.Implies;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.cd.quant1.Forall;
import dev.phrasebook.cd.quant2.Quant2;
import dev.phrasebook.cd.relation1.Lt;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.In;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import dev.phrasebook.processor.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests which method of a translator is called for each kind of object. */
@Vocabulary(
        name = "Tiny",
        symbols = {"arith1.plus", "relation1.lt", "logic1.and", "quant1.forall", "logic1.implies", "set1.in"})
@Vocabulary(
        name = "Whole",
        symbols = {"arith1.plus"},
        constructs = {Cases.class, Derivative.class, SumOrProduct.class})
class TranslatorTest {
    private static final Variable<Sort.Unknown> X = Variables.any("x");
    private static final Expr<?> DERIVATIVE =
            new OrdinaryDerivative(new Differential(X, Optional.empty()), Arith1.plus(X)).toExpr();

    private final Prefix prefix = new Prefix();

    private static Expr<?> annotated(Expr<?> expr) {
        return expr.with(Mathmlattr.CLASS, Literals.string("c"));
    }

    private static class Prefix extends TinyTranslator<String> {
        private String call(String name, List<? extends Expr<?>> arguments) {
            return arguments.stream().map(this::translate).collect(joining(" ", "(" + name + " ", ")"));
        }

        @Override
        public String visitNumber(Quantity number) {
            return number.doubleValue() + number.units().map(Units::name).orElse("");
        }

        @Override
        public String visitVariable(Variable<?> variable) {
            return variable.name();
        }

        @Override
        public String visitCall(Application<?> call) {
            return call("call", call.children());
        }

        @Override
        public String visitPlus(Plus node) {
            return call("+", node.terms());
        }

        @Override
        public String visitLt(Lt node) {
            return call("<", node.arguments());
        }

        @Override
        public String visitAnd(And node) {
            return call("and", node.operands());
        }

        @Override
        public String visitForall(Forall node) {
            return call("all", List.of(node.body()));
        }

        @Override
        public String visitImplies(Implies node) {
            return call("=>", node.arguments());
        }

        @Override
        public String visitIn(In node) {
            return call("in", node.arguments());
        }
    }

    @Test
    void everyFormOfNumberIsANumber() {
        Quantity withUnits =
                new Quantity(Literals.decimal(new BigDecimal("1.50")), Optional.of(new Units("mV", "urn:u", "u")));
        Expr<?> sum = Exprs.apply(
                Arith1.PLUS,
                integer(1),
                Nums1.rational(integer(1), Nums1.basedInteger(integer(2), Literals.string("100"))),
                Nums1.basedInteger(integer(16), Literals.string("ff")),
                withUnits.toExpr(),
                annotated(withUnits.toExpr()));

        assertThat(prefix.translate(sum)).isEqualTo("(+ 1.0 0.25 255.0 1.5mV 1.5mV)");
        assertThat(prefix.symbolsOutside(sum)).isEmpty();
    }

    @Test
    void annotationsAreSeenThroughUnlessAskedFor() {
        Expr<?> sum = Exprs.apply(annotated(Arith1.PLUS), annotated(X), Exprs.apply(annotated(Variables.any("f")), X));
        Prefix seeing = new Prefix() {
            @Override
            public String visitAttribution(Attribution<?> attribution) {
                return super.visitAttribution(attribution) + "!";
            }
        };

        assertThat(prefix.translate(sum)).isEqualTo("(+ x (call f x))");
        assertThat(seeing.translate(sum)).isEqualTo("(+ x! (call f x)!)!");
        assertThat(prefix.symbolsOutside(sum)).isEmpty();
    }

    @Test
    void constructsHaveDefaultsInEverydaySymbols() {
        Expr<?> chain = new Chain(Relation1.LT, List.of(integer(0), X, integer(1))).toExpr();
        Expr<?> restricted =
                new RestrictedQuantification(Quantifier.FORALL, List.of(X), Variables.set("S"), X).toExpr();

        assertThat(prefix.translate(chain)).isEqualTo("(and (< 0.0 x) (< x 1.0))");
        assertThat(prefix.translate(restricted)).isEqualTo("(all (=> (in x S) x))");
        assertThat(prefix.symbolsOutside(Exprs.apply(X, chain, restricted))).isEmpty();
    }

    private static Expr<?> nestedChains(int levels) {
        Expr<?> formula = X;
        for (int level = 0; level < levels; level++) {
            formula = new Chain(Relation1.LT, List.of(integer(0), Exprs.apply(Arith1.PLUS, formula), integer(1)))
                    .toExpr();
        }
        return formula;
    }

    @Test
    void nestedChainsDoNotDoubleTheWork() {
        List<String> visited = new ArrayList<>();
        Prefix shortening = new Prefix() {
            @Override
            public String visitPlus(Plus node) {
                visited.add(super.visitPlus(node));
                return "sum";
            }
        };

        assertThat(shortening.translate(nestedChains(50))).isEqualTo("(and (< 0.0 sum) (< sum 1.0))");
        assertThat(visited).hasSize(51);
        assertThat(prefix.translate(nestedChains(2)).split("x", -1)).hasSize(5);
    }

    @Test
    void aTranslatorThatWritesAsItGoesSeesEachLinkWhole() {
        StringBuilder written = new StringBuilder();
        Prefix writing = new Prefix() {
            @Override
            public String visitVariable(Variable<?> variable) {
                written.append(variable.name());
                return "";
            }

            @Override
            public String visitPlus(Plus node) {
                translate(node.terms().get(0));
                return null;
            }
        };

        writing.translate(nestedChains(3));

        assertThat(written).hasToString("x".repeat(8));
    }

    @Test
    void aConstructArrivesWhole() {
        Prefix rates = new Prefix() {
            @Override
            public String visitDerivative(Derivative derivative) {
                return translate(derivative.operand().expression()) + "'";
            }
        };

        assertThat(rates.translate(annotated(DERIVATIVE))).isEqualTo("(+ x)'");
    }

    static Stream<Arguments> outside() {
        return Stream.of(
                arguments(Transc1.cos(X), "transc1.cos", List.of(Transc1.COS)),
                arguments(Exprs.apply(Relation1.LT, X), "relation1.lt with 1 argument", List.of(Relation1.LT)),
                arguments(Arith1.PLUS, "arith1.plus as a value", List.of(Arith1.PLUS)),
                arguments(DERIVATIVE, "calculus1.diff", List.of(Calculus1.DIFF, Fns1.LAMBDA)),
                arguments(
                        new Chain(Relation1.GT, List.of(X, X, Nums1.PI)).toExpr(),
                        "relation1.gt",
                        List.of(Relation1.GT, Nums1.PI)),
                arguments(
                        new RestrictedQuantification(Quantifier.FORALL, List.of(X), X, X).toExpr(),
                        "quant2.forallrestricted",
                        List.of(Quant2.FORALLRESTRICTED)),
                arguments(Literals.string("s"), "\"s\"", List.of()));
    }

    @ParameterizedTest
    @MethodSource("outside")
    void whatIsOutsideIsNamedAndKnownBeforehand(Expr<?> part, String name, List<Symbol<?>> symbols) {
        Expr<?> formula = Exprs.apply(Arith1.PLUS, X, annotated(part));

        assertThatThrownBy(() -> prefix.translate(formula))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage(name + " is outside the vocabulary Tiny");
        assertThat(prefix.symbolsOutside(formula)).containsExactlyElementsOf(symbols);
    }

    /** Counts the terms of sums, and gives null for anything else. */
    private static final class Counter extends WholeTranslator<Integer> {
        @Override
        public Integer visitPlus(Plus node) {
            return node.terms().size();
        }

        @Override
        public Integer visitCases(Cases cases) {
            return translate(cases.branches().get(0).value());
        }

        @Override
        public Integer visitDerivative(Derivative derivative) {
            return translate(derivative.operand().expression());
        }

        @Override
        public Integer visitSumOrProduct(SumOrProduct sum) {
            return translate(sum.term().expression());
        }

        @Override
        public Integer visitNumber(Quantity number) {
            return null;
        }

        @Override
        public Integer visitVariable(Variable<?> variable) {
            return null;
        }

        @Override
        public Integer visitCall(Application<?> call) {
            return null;
        }
    }

    @Test
    void aDeclaredConstructNeedsNoneOfItsSymbols() {
        Expr<?> sum = Arith1.sum(Interval1.integerInterval(X, Nums1.INFINITY), Fns1.lambda(X, DERIVATIVE));
        Expr<?> cases = Piece1.piecewise(Piece1.piece(sum, Logic1.TRUE));

        assertThat(new Counter().translate(cases)).isEqualTo(1);
        assertThat(new Counter().symbolsOutside(cases)).containsExactly(Nums1.INFINITY, Logic1.TRUE);
        assertThat(new Counter().translate(X)).isNull();
    }

    @Test
    void askingBeforehandIsSafeAtAnyDepthAndSharing() {
        Expr<?> formula = Nums1.E;
        for (int i = 0; i < 50_000; i++) {
            formula = Exprs.apply(Arith1.PLUS, formula, formula);
        }

        assertThat(prefix.symbolsOutside(formula)).containsExactly(Nums1.E);
    }
}
