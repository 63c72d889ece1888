package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class PatternPrefilterTest {
    private static final Variable<Sort.Arithmetic> A = numeric("a");
    private static final Variable<Sort.Arithmetic> X = numeric("x");

    @Test
    void theOperatorsOfTheFirstLevelsMustFit() {
        Predicate<Expr<?>> prefilter = PatternPrefilter.of(Pattern.of(divide(A, plus(A, 1)), A));

        assertThat(prefilter)
                .accepts(divide(X, plus(X, X, X).with(Mathmlattr.CLASS, string("c"))))
                .rejects(divide(X, X), plus(X, 1));
    }

    @Test
    void aNumberMayHaveAnyForm() {
        assertThat(PatternPrefilter.of(Pattern.of(rational(1, 2))))
                .accepts(real(0.5))
                .rejects(X);
    }

    @Test
    void aCallOrADerivativeIsKnownByItsFirstLeaf() {
        assertThat(PatternPrefilter.of(Pattern.of(call(function("f"), A), A)))
                .accepts(function("f"))
                .rejects(X);
        assertThat(PatternPrefilter.of(Pattern.of(derivative(A, X), A)))
                .accepts(Calculus1.DIFF)
                .rejects(X);
        assertThat(PatternPrefilter.of(Pattern.of(A, A))).accepts(X);
    }

    @Test
    void theNumberOfArgumentsMustFit() {
        assertThat(PatternPrefilter.of(Pattern.of(sin(A), A)))
                .accepts(sin(X))
                .rejects(Exprs.apply(Transc1.SIN, X, X), Transc1.SIN);
    }

    @Test
    void aTermWithNoNodeThatPassesIsRuledOut() {
        assertThat(Pattern.of(sin(A), A).mayMatchIn(cos(sin(X)))).isTrue();
        assertThat(Pattern.of(sin(A), A).mayMatchIn(cos(cos(X)))).isFalse();
    }
}
