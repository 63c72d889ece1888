package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.sts.Sts;
import dev.phrasebook.cd.transc1.Tan;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Differential;
import dev.phrasebook.math.PartialDerivative;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class RewritesTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");
    private static final Variable<Sort.Arithmetic> T = numeric("t");
    private static final Variable<Sort.Arithmetic> K = numeric("k");
    private static final Variable<Sort.Arithmetic> K1 = numeric("k1");
    private static final Variable<Sort.Function> F = function("f");
    private static final Variable<Sort.Function> G = function("g");
    private static final Expr<Sort.Arithmetic> MILLI = decimal(new BigDecimal("1e-3"));

    private static <S extends Sort> Expr<S> annotated(Expr<S> expr) {
        return expr.with(Mathmlattr.CLASS, string("c"));
    }

    private static Expr<?> swap(Expr<?> formula, Expr<?> old, Expr<?> replacement) {
        return Rewrites.replace(formula, term -> term.equals(old) ? replacement : term);
    }

    private static List<Expr<?>> offered(Expr<?> formula) {
        List<Expr<?>> terms = new ArrayList<>();
        Rewrites.replace(formula, term -> {
            terms.add(term);
            return term;
        });
        return terms;
    }

    @Nested
    class Listing {
        @Test
        void termsAreWhatAPersonWouldPointAt() {
            Expr<?> chain = lt(0, X, MILLI);
            Expr<?> sum = sum(call(F, K), K, 1, annotated(Y));

            assertThat(Rewrites.subterms(chain)).containsExactly(chain, integer(0), X, MILLI);
            assertThat(Rewrites.subterms(sum)).containsExactly(sum, integer(1), annotated(Y), call(F, K), K);
        }

        @Test
        void aFormulaThatIsAppliedIsATerm() {
            Expr<?> applied = call(lambda(X, Y), T);

            assertThat(Rewrites.subterms(applied)).containsExactly(applied, lambda(X, Y), Y, T);
        }
    }

    @Nested
    class Replacing {
        @Test
        void thePartsOfANumberAndAnAnnotationAreLeftAlone() {
            Expr<Sort.Arithmetic> noted = X.with(Sts.TYPE, integer(10));

            assertThat(swap(plus(times(10, noted), MILLI), integer(10), integer(20)))
                    .isEqualTo(plus(times(20, noted), MILLI));
        }

        @Test
        void theNumbersThatSqrtAndLog10ImplyAreLeftAlone() {
            assertThat(offered(plus(sqrt(X), log10(Y))))
                    .containsExactly(X, sqrt(X), Y, log10(Y), plus(sqrt(X), log10(Y)));
            assertThat(swap(plus(root(X, 3), log(3, X)), integer(3), T)).isEqualTo(plus(root(X, T), log(T, X)));
        }

        @Test
        void partsComeFirstAndEachOnce() {
            assertThat(offered(lt(0, sin(X), 1))).containsExactly(integer(0), X, sin(X), integer(1), lt(0, sin(X), 1));
        }

        @Test
        void aBoundVariableIsNotOfferedAlone() {
            assertThat(swap(plus(X, sum(X, X, 1, X)), X, T)).isEqualTo(plus(T, sum(X, X, 1, T)));
            assertThat(swap(plus(X, derivative(sin(X), X)), X, T)).isEqualTo(plus(T, derivative(sin(X), X)));
        }

        @Test
        void annotationsAreOffTheTermAndItsOperator() {
            Expr<?> tangent = annotated(Exprs.apply(annotated(Transc1.TAN), X));
            Expr<?> chain = new Chain(annotated(Relation1.LT), List.of(X, Y, T)).toExpr();
            Expr<?> rate = derivative(Y, T).rewrite(node -> node.equals(Calculus1.DIFF) ? annotated(node) : node);

            assertThat(Rewrites.replace(tangent, term -> term instanceof Tan tan ? sin(tan.operand()) : term))
                    .isEqualTo(sin(X));
            assertThat(offered(chain)).endsWith(lt(X, Y, T));
            assertThat(offered(rate)).endsWith(derivative(Y, T));
            assertThat(offered(call(annotated(F), X))).containsExactly(X, call(F, X));
        }

        @Test
        void aNumberIsOfferedWithItsUnits() {
            Expr<?> volts = new Quantity(MILLI, Optional.of(new Units("V", "urn:u", "u"))).toExpr();

            assertThat(offered(annotated(volts))).containsExactly(volts);
        }

        @Test
        void aTermWhosePartsChangeKeepsItsAnnotationsAndThoseOfItsScaffolding() {
            UnaryOperator<Expr<?>> clutter = formula ->
                    formula.rewrite(node -> node.depth() > 0 || node instanceof Symbol<?> ? annotated(node) : node);

            assertThat(swap(clutter.apply(sum(max(Y, K), K, 1, Y)), Y, T))
                    .isEqualTo(clutter.apply(sum(max(T, K), K, 1, T)));
        }

        @Test
        void whatDoesNotChangeIsNotCopied() {
            Expr<Sort.Arithmetic> untouched = annotated(sum(K, K, 1, 3));

            assertThat(swap(plus(untouched, Y), Y, T).children().get(1)).isSameAs(untouched);
        }

        @Test
        void theTotalDegreeFollowsTheDegrees() {
            Function<Expr<Sort.Arithmetic>, Expr<?>> ofDegree = degree -> new PartialDerivative(
                            List.of(new Differential(X, Optional.of(degree)), new Differential(T, Optional.empty())),
                            Optional.empty(),
                            Y)
                    .toExpr();

            assertThat(swap(ofDegree.apply(K), K, integer(3))).isEqualTo(ofDegree.apply(integer(3)));
        }
    }

    @Nested
    class Capture {
        @Test
        void aPrivateVariableIsRenamedAndASharedOneIsNot() {
            assertThat(swap(sum(times(K, Y), K, 1, K), Y, K)).isEqualTo(sum(times(K1, K), K1, 1, K));
            assertThat(swap(derivative(Y, T), Y, power(T, 2))).isEqualTo(derivative(power(T, 2), T));
        }

        @Test
        void nothingIsRenamedWithoutNeed() {
            assertThat(swap(sum(K, K, 1, Y), Y, K)).isEqualTo(sum(K, K, 1, K));
            assertThat(swap(sum(tan(K), K, 1, 3), tan(K), sin(K))).isEqualTo(sum(sin(K), K, 1, 3));
        }

        @Test
        void aRuleNeverSeesTwoVariablesUnderOneName() {
            Expr<?> result = Rewrites.replace(
                    sum(minus(K, Y), K, 1, 3),
                    term -> term.equals(Y) ? K : term.equals(minus(K, K)) ? integer(0) : term);

            assertThat(result).isEqualTo(sum(minus(K1, K), K1, 1, 3));
        }

        @Test
        void aLaterReplacementMayBringInTheNewName() {
            Variable<Sort.Arithmetic> k2 = numeric("k2");
            Expr<?> result = Rewrites.replace(
                    sum(plus(times(K, X), Y), K, 1, 3), term -> term.equals(X) ? K : term.equals(Y) ? K1 : term);

            assertThat(result).isEqualTo(sum(plus(times(k2, K), K1), k2, 1, 3));
        }

        @Test
        void aSharedTermIsReplacedByWhatIsBoundAroundEachPlace() {
            Expr<Sort.Arithmetic> shared = times(K, Y);

            assertThat(swap(plus(shared, sum(shared, K, 1, 3), sum(shared, Y, 1, 3)), Y, K))
                    .isEqualTo(plus(times(K, K), sum(times(K1, K), K1, 1, 3), sum(shared, Y, 1, 3)));
        }

        @Test
        void aDerivativeByAPrivateVariableFollowsIt() {
            assertThat(swap(sum(derivative(times(K, Y), K), K, 1, 3), Y, K))
                    .isEqualTo(sum(derivative(times(K1, K), K1), K1, 1, 3));
        }
    }

    @Nested
    class RenamingVariables {
        @Test
        void namesAreSwappedAtOnce() {
            assertThat(Rewrites.rename(minus(X, call(F, Y)), Map.of("x", "y", "y", "x", "f", "g")))
                    .isEqualTo(minus(Y, call(G, X)));
        }

        @Test
        void theVariableOfADerivativeIsRenamedAndThatOfASumIsNot() {
            assertThat(Rewrites.rename(plus(derivative(sin(X), X), integral(X, X), sum(X, X, 1, X)), Map.of("x", "t")))
                    .isEqualTo(plus(derivative(sin(T), T), integral(T, T), sum(X, X, 1, T)));
        }

        @Test
        void annotationsAreKeptAndFollow() {
            assertThat(Rewrites.rename(lambda(K, K.with(Sts.TYPE, annotated(X))), Map.of("x", "k")))
                    .isEqualTo(lambda(K1, K1.with(Sts.TYPE, annotated(K))));
        }
    }

    @Nested
    class InliningDefinitions {
        @Test
        void aDerivativeSeesItsVariableInADefinition() {
            assertThat(Rewrites.inline(derivative(Y, T), Map.of("y", power(T, 2))))
                    .isEqualTo(derivative(power(T, 2), T));
        }

        @Test
        void definitionsAreWrittenOutThroughEachOther() {
            Map<String, Expr<?>> definitions =
                    Map.of("f", lambda(X, times(call(G, X), Y)), "g", lambda(Y, plus(Y, 1)), "y", sin(K));

            assertThat(Rewrites.inline(sum(call(F, K), K, 1, Y), definitions))
                    .isEqualTo(sum(times(plus(K1, 1), sin(K)), K1, 1, sin(K)));
        }

        @Test
        void aFunctionsOwnVariablesCaptureNoArgument() {
            assertThat(Rewrites.inline(call(F, K), Map.of("f", lambda(X, sum(times(K, X), K, 1, 3)))))
                    .isEqualTo(sum(times(K1, K), K1, 1, 3));
        }

        @Test
        void aFunctionMayBeASymbolOrAValue() {
            assertThat(Rewrites.inline(call(F, G), Map.of("f", Transc1.SIN, "g", lambda(X, X))))
                    .isEqualTo(Exprs.apply(Transc1.SIN, lambda(X, X)));
        }

        @Test
        void aDefinedVariableOfADerivativeBecomesItsPoint() {
            Expr<Sort.Arithmetic> shared = sin(Y);
            Map<String, Expr<?>> definitions = Map.of("y", power(T, 2), "t", integer(3));

            assertThat(Rewrites.inline(plus(shared, derivative(shared, T)), definitions))
                    .isEqualTo(plus(sin(power(3, 2)), call(Calculus1.diff(lambda(T, sin(power(T, 2)))), 3)));
            assertThat(Rewrites.inline(derivative(Y, T), Map.of("y", power(T, 2), "t", X)))
                    .isEqualTo(derivative(power(X, 2), X));
        }

        @Test
        void aVariableIsHeldEvenWhereASumHidesIt() {
            Variable<Sort.Arithmetic> t1 = numeric("t1");

            assertThat(Rewrites.inline(derivative(sum(Y, T, 1, 2), T), Map.of("y", power(T, 2), "t", integer(3))))
                    .isEqualTo(call(Calculus1.diff(lambda(T, sum(power(T, 2), t1, 1, 2))), 3));
        }

        @Test
        void aDerivativeByAParameterCapturesNoArgument() {
            Map<String, Expr<?>> definitions = Map.of(
                    "f", lambda(K, derivative(times(K, Y), K)), "g", lambda(List.of(K, X), derivative(times(K, X), K)));

            assertThat(Rewrites.inline(call(F, T), definitions)).isEqualTo(derivative(times(T, Y), T));
            assertThat(Rewrites.inline(call(F, Y), definitions))
                    .isEqualTo(call(Calculus1.diff(lambda(K, times(K, Y))), Y));
            assertThat(Rewrites.inline(call(G, K, K), definitions))
                    .isEqualTo(call(Calculus1.diff(lambda(K1, times(K1, K))), K));
        }

        @Test
        void aCircleIsRefusedWithItsNames() {
            Map<String, Expr<?>> definitions = Map.of("x", Y, "y", call(F, 1), "f", lambda(X, plus(X, Y)));

            assertThatThrownBy(() -> Rewrites.inline(X, definitions))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessage("the definitions go round in a circle: y -> f -> y");
            assertThat(Rewrites.inline(T, definitions)).isSameAs(T);
        }

        @Test
        void aWrongNumberOfArgumentsIsRefused() {
            assertThatThrownBy(() -> Rewrites.inline(call(F, X, Y), Map.of("f", lambda(X, X))))
                    .hasMessage("the function f takes 1 argument, not 2");
        }

        @Test
        void aFunctionThatIsAppliedToItselfEnds() {
            Expr<?> selfApplied = lambda(G, call(G, G));

            assertThat(Rewrites.inline(call(F, F), Map.of("f", selfApplied)))
                    .isEqualTo(Exprs.apply(selfApplied, selfApplied));
        }
    }

    @Nested
    class LargeFormulas {
        private Expr<Sort.Arithmetic> nested(int levels, Expr<Sort.Arithmetic> innermost) {
            Expr<Sort.Arithmetic> formula = innermost;
            for (int level = 0; level < levels; level++) {
                formula = level % 2 == 0 ? annotated(sin(formula)) : sum(formula, K, 1, 3);
            }
            return formula;
        }

        @Test
        void anyDepthWorksOnASmallStackAndTheCallersThread() throws Exception {
            Expr<Sort.Arithmetic> deep = nested(20_000, Y);
            Set<Thread> threads = new HashSet<>();
            FutureTask<List<Object>> task = new FutureTask<>(() -> List.of(
                    Rewrites.replace(deep, term -> {
                                threads.add(Thread.currentThread());
                                return term.equals(Y) ? K : term;
                            })
                            .freeVariables(),
                    Rewrites.rename(deep, Map.of("y", "t")).equals(nested(20_000, T)),
                    Rewrites.inline(deep, Map.of("y", PI)).freeVariables(),
                    Rewrites.subterms(deep).count()));
            Thread small = new Thread(null, task, "small", 256 * 1024);
            small.start();

            assertThat(task.get()).containsExactly(Set.of("k"), true, Set.of(), 40_001L);
            assertThat(threads).containsExactly(small);
        }

        @Test
        void aTermThatIsSharedUnderBindersIsVisitedOnce() {
            Expr<Sort.Arithmetic> formula = sin(Y);
            for (int level = 0; level < 100; level++) {
                formula = plus(sum(formula, numeric("a" + level), 1, 3), derivative(formula, numeric("b" + level)));
            }

            assertThat(offered(formula).stream()
                            .filter(term -> term.depth() > 0)
                            .count())
                    .isEqualTo(301);
            assertThat(Rewrites.subterms(formula).count()).isEqualTo(502);
            assertThat(Rewrites.rename(formula, Map.of("y", "a7")).freeVariables())
                    .contains("a7")
                    .hasSize(101);
            assertThat(Rewrites.inline(formula, Map.of("y", PI)).freeVariables())
                    .hasSize(100);
        }

        @Test
        void definitionsMayStandOnThousandsOfOthers() {
            Map<String, Expr<?>> definitions = new HashMap<>();
            for (int i = 0; i < 20_000; i++) {
                definitions.put("v" + i, plus(numeric("v" + (i + 1)), numeric("v" + (i + 1))));
            }
            for (int i = 0; i < 100; i++) {
                Variable<Sort.Function> next = function("f" + (i + 1));
                definitions.put("f" + i, lambda(X, plus(call(next, X), call(next, X))));
            }

            assertThat(Rewrites.inline(call(function("f0"), numeric("v0")), definitions)
                            .freeVariables())
                    .containsExactly("f100", "v20000");
        }
    }
}
