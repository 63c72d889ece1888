package dev.phrasebook.math.internal;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.math.BigDecimal;
import java.util.List;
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
}
