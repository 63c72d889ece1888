package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.model.Literals.integer;
import static dev.phrasebook.model.Literals.string;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import org.junit.jupiter.api.Test;

class FixedTermsTest {
    private static final Variable<Sort.Arithmetic> A = numeric("a");
    private static final Variable<Sort.Arithmetic> K = numeric("k");
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Expr<Sort.Arithmetic> ONE = marked(integer(1), "one");

    private static Expr<Sort.Arithmetic> marked(Expr<Sort.Arithmetic> term, String mark) {
        return term.with(Mathmlattr.CLASS, string(mark));
    }

    private static Rule rule(Expr<Sort.Arithmetic> pattern, Expr<Sort.Arithmetic> replacement) {
        return Rule.of(Pattern.of(pattern, A), replacement);
    }

    @Test
    void aNumberOnBothSidesIsTheOneThatMatched() {
        assertThat(rule(plus(A, 1), plus(A, K, integer(1))).apply(plus(ONE, X))).isEqualTo(plus(X, K, ONE));
        assertThat(rule(plus(A, 1), times(integer(1), A, integer(1))).apply(plus(X, ONE)))
                .isEqualTo(times(ONE, X, ONE));
    }

    @Test
    void severalPairUpInOrder() {
        Expr<Sort.Arithmetic> other = marked(integer(1), "other");

        assertThat(rule(divide(1, plus(A, 1)), divide(1, minus(A, 1))).apply(divide(ONE, plus(other, X))))
                .isEqualTo(divide(ONE, minus(X, other)));
    }

    @Test
    void aNumberThatIsAddedBesideTheOldOnesIsNew() {
        assertThat(rule(plus(A, 1), divide(1, plus(A, 1))).apply(plus(X, ONE))).isEqualTo(divide(1, plus(X, ONE)));
    }

    @Test
    void whatTheRuleItselfAnnotatesIsMeantAsWritten() {
        Expr<Sort.Arithmetic> own = marked(integer(1), "own");

        assertThat(rule(plus(A, 1), minus(A, own)).apply(plus(X, ONE))).isEqualTo(minus(X, own));
    }

    @Test
    void aFreeVariableIsKeptAndABoundOneOfItsNameIsNot() {
        Expr<Sort.Arithmetic> free = marked(K, "free");

        assertThat(rule(plus(sum(K, K, 2, A), K), minus(K, sum(K, K, 2, A))).apply(plus(sum(X, X, 2, 5), free)))
                .isEqualTo(minus(free, sum(X, X, 2, 5)));
    }

    @Test
    void eachTermIsCountedApartFromTheOthers() {
        Expr<Sort.Arithmetic> other = marked(integer(1), "other");
        Rule rule = rule(power(K, divide(1, plus(A, 1))), minus(K, divide(1, minus(A, 1))));

        assertThat(rule.apply(power(K, divide(ONE, plus(X, other))))).isEqualTo(minus(K, divide(ONE, minus(X, other))));
    }

    @Test
    void aFractionIsOneNumberAndAConstantIsKeptToo() {
        Expr<Sort.Arithmetic> half = marked(real(0.5), "half");
        Expr<Sort.Arithmetic> pi = marked(PI, "pi");
        Rule rule = rule(times(rational(1, 2), PI, A), minus(PI, power(A, rational(1, 2))));

        assertThat(rule.apply(times(half, pi, X))).isEqualTo(minus(pi, power(X, half)));
    }

    @Test
    void aVariableThatOnlyTheReplacementHasIsNewAndIsNotCaptured() {
        Variable<Sort.Arithmetic> k1 = numeric("k1");

        assertThat(rule(plus(A, 1), times(A, K)).apply(sum(plus(K, 1), K, 2, 5)))
                .isEqualTo(sum(times(k1, K), k1, 2, 5));
    }
}
