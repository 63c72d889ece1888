package dev.phrasebook.math.internal;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.call;
import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.decimal;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.eq;
import static dev.phrasebook.math.Maths.function;
import static dev.phrasebook.math.Maths.in;
import static dev.phrasebook.math.Maths.integerInterval;
import static dev.phrasebook.math.Maths.logical;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.minus;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.product;
import static dev.phrasebook.math.Maths.root;
import static dev.phrasebook.math.Maths.setOf;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sqrt;
import static dev.phrasebook.math.Maths.string;
import static dev.phrasebook.math.Maths.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.math.Chain;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class DecompositionTest {
    private static final Variable<Sort.Arithmetic> K = numeric("k");
    private static final Variable<Sort.Arithmetic> N = numeric("n");

    private static List<String> partsOf(Expr<?> term) {
        return Decomposition.of(term).parts().stream()
                .map(part -> part.expr() + " " + part.kind() + " " + part.sort() + (part.inScope() ? " in scope" : ""))
                .toList();
    }

    @Test
    void theEndsOfASumAreOutsideTheScopeOfItsVariable() {
        assertThat(partsOf(sum(sin(K), K, 1, N)))
                .containsExactly(
                        "1 TERM ARITHMETIC",
                        "$n TERM ARITHMETIC",
                        "$k PRIVATE_VARIABLE ARITHMETIC in scope",
                        "transc1.sin($k) TERM ARITHMETIC in scope");
    }

    @Test
    void aDerivativeSharesItsVariable() {
        assertThat(partsOf(derivative(N, K, 2)))
                .containsExactly(
                        "$n TERM ARITHMETIC in scope",
                        "$k SHARED_VARIABLE ARITHMETIC in scope",
                        "2 TERM ARITHMETIC",
                        "$k POINT UNKNOWN");
    }

    @Test
    void theConditionOfADomainIsInScope() {
        assertThat(partsOf(sum(N, K, setOf(K, Z, logical("p")))))
                .startsWith("setname1.Z TERM SET", "$p TERM TRUTH in scope");
    }

    @Test
    void sortsComeFromTheSignatureOfTheOperatorOrTheRelation() {
        assertThat(partsOf(in(K, Z))).containsExactly("$k TERM UNKNOWN", "setname1.Z TERM SET");
        assertThat(partsOf(lt(0, K, N))).hasSize(3).allMatch(part -> part.endsWith("TERM ARITHMETIC"));
        assertThat(partsOf(eq(0, K, N))).hasSize(3).allMatch(part -> part.endsWith("TERM UNKNOWN"));
    }

    @Test
    void aNumberAndARangeThatNobodyNamedHaveNoTerms() {
        assertThat(partsOf(decimal(new BigDecimal("1e-3")))).isEmpty();
        assertThat(Decomposition.of(sum(N, K, ImpliedSets.unspecifiedSet("R"))).parts())
                .filteredOn(Part::isTerm)
                .extracting(Part::expr)
                .isEqualTo(List.of(N));
    }

    @Test
    void theFirstMemberOfAChainHasTheSortOfTheLeftOperand() {
        assertThat(partsOf(new Chain(Set1.IN, List.of(K, N, Z)).toExpr()))
                .containsExactly("$k TERM UNKNOWN", "$n TERM SET", "setname1.Z TERM SET");
    }

    @Test
    void aSymbolThatTakesNoTwoOperandsGivesAChainNoSorts() {
        assertThat(List.<Expr<?>>of(Transc1.SIN, Quant1.FORALL))
                .allSatisfy(relation -> assertThat(partsOf(new Chain(relation.asFunction(), List.of(K, N)).toExpr()))
                        .containsExactly("$k TERM UNKNOWN", "$n TERM UNKNOWN"));
    }

    @Test
    void aBinderIsOutsideTheScopeOfItsVariables() {
        assertThat(partsOf(Exprs.bind(sin(K), List.of(K), N)))
                .containsExactly(
                        "transc1.sin($k) OPERATOR UNKNOWN",
                        "$k PRIVATE_VARIABLE UNKNOWN in scope",
                        "$n TERM UNKNOWN in scope");
    }

    @Test
    void annotationsAndPointsAreNotAmongTheOwnParts() {
        Expr<?> annotated = derivative(N, K).with(Mathmlattr.CLASS, string("c"));

        assertThat(Decomposition.of(annotated).parts())
                .<Expr<?>>extracting(Part::expr)
                .containsExactly(N, K, string("c"), K);
        assertThat(Decomposition.of(annotated).ownParts())
                .<Expr<?>>extracting(Part::expr)
                .containsExactly(N, K);
        assertThat(Decomposition.of(minus(N, K)).ownParts())
                .<Expr<?>>extracting(Part::expr)
                .containsExactly(N, K);
    }

    private static boolean haveOneOutline(Expr<?> first, Expr<?> second) {
        return Decomposition.of(first).hasOutlineOf(Decomposition.of(second));
    }

    @Test
    void anOutlineIgnoresOnlyPartsAndAnnotations() {
        assertThat(haveOneOutline(sum(N, K, 1, N), sum(K, N, 0, 3))).isTrue();
        assertThat(haveOneOutline(sin(K), sin(N).with(Mathmlattr.CLASS, string("c"))))
                .isTrue();
        assertThat(haveOneOutline(sum(N, K, 1, N), product(N, K, 1, N))).isFalse();
        assertThat(haveOneOutline(sin(K), cos(K))).isFalse();
        assertThat(haveOneOutline(sqrt(K), root(K, 3))).isFalse();
    }

    @Test
    void anAnnotationCountsOnTheTermItsOperatorOrItsScaffoldingButNotOnAnOperand() {
        UnaryOperator<Expr<?>> noted = expr -> expr.with(Mathmlattr.CLASS, string("c"));

        assertThat(List.<Expr<?>>of(
                        noted.apply(sin(K)),
                        Exprs.apply(noted.apply(Transc1.SIN), K),
                        Exprs.apply(noted.apply(function("f")), K),
                        sum(N, K, noted.apply(integerInterval(1, 3)).asSet())))
                .allMatch(term -> Decomposition.of(term).isAnnotated());
        assertThat(List.<Expr<?>>of(sin(K), call(function("f"), noted.apply(K)), sum(N, K, 1, 3)))
                .noneMatch(term -> Decomposition.of(term).isAnnotated());
    }
}
