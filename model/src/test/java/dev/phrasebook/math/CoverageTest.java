package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.and;
import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.csc;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.forall;
import static dev.phrasebook.math.Maths.gt;
import static dev.phrasebook.math.Maths.logical;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.sec;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CoverageTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Chain CHAIN = new Chain(Relation1.LT, List.of(X, PI, X));

    private static Coverage ofSymbols(Expr<?>... symbols) {
        return new Coverage(
                node -> List.of(symbols)
                        .contains(
                                node.children().isEmpty()
                                        ? node
                                        : node.children().get(0)),
                construct -> false,
                Set.of());
    }

    private static Coverage ofConstruct(Class<? extends Construct> type) {
        return new Coverage(node -> false, type::isInstance, Set.of());
    }

    private static Coverage covering(String... names) {
        return new Coverage(
                node -> false,
                construct -> false,
                Set.copyOf(Stream.of(names)
                        .map(name -> Symbol.STANDARD_BASE + "/" + name)
                        .toList()));
    }

    @Test
    void aChainStaysOnlyIfTheVocabularyHasItsSymbolButNoConjunction() {
        Expr<?> links = and(lt(X, PI), lt(PI, X));

        assertThat(ofSymbols(Fns2.PREDICATE_ON_LIST).simplerFormOf(CHAIN)).isEmpty();
        assertThat(ofSymbols(Fns2.PREDICATE_ON_LIST, Logic1.AND).simplerFormOf(CHAIN))
                .contains(links);
        assertThat(ofSymbols().simplerFormOf(CHAIN)).contains(links);
    }

    @Test
    void aDeclaredChainStillNeedsItsRelation() {
        assertThat(ofConstruct(Chain.class).symbolsOutside(CHAIN.toExpr())).containsExactly(Relation1.LT, Nums1.PI);
    }

    @Test
    void aDeclaredQuantificationNeedsNoConnective() {
        assertThat(ofConstruct(Quantification.class).symbolsOutside(forall(X, Z, gt(X, 0))))
                .containsExactly(Set1.IN, Setname1.Z, Relation1.GT);
    }

    @Test
    void aConditionalBindingNeedsTheSymbolsOfItsUnfoldedForm() {
        var claim = new ConditionalBinding(Quant1.EXISTS, new BoundExpression(List.of(X), logical("q")), logical("p"));

        assertThat(ofSymbols().symbolsOutside(claim.toExpr())).containsExactly(Quant1.EXISTS, Logic1.AND);
    }

    @Test
    void aCoveredSymbolNeedsTheSymbolsOfItsDefinition() {
        assertThat(covering("transc1#sec").byDefinition(sec(X))).contains(divide(1, cos(X)));
        assertThat(covering("transc1#sec").symbolsOutside(sec(X))).containsExactly(Arith1.DIVIDE, Transc1.COS);
    }

    static Stream<Expr<?>> notCovered() {
        return Stream.of(csc(X), Transc1.SEC, Exprs.apply(Transc1.SEC, X, X), X);
    }

    @ParameterizedTest
    @MethodSource("notCovered")
    void onlyAProperCallOfACoveredSymbolIsWrittenOut(Expr<?> node) {
        assertThat(covering("transc1#sec").byDefinition(node)).isEmpty();
    }
}
