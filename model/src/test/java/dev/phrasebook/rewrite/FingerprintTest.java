package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");

    private static int of(Expr<?> term) {
        return Fingerprint.of(term, new StepBudget(1000));
    }

    @Test
    void termsThatOneHoleCanStandForShareIt() {
        assertThat(of(sin(times(X, times(2, Y))))).isEqualTo(of(sin(times(real(2), Y, X))));
        assertThat(of(sum(X, X, 1, 3))).isEqualTo(of(sum(Y, Y, 1, 3)));
        assertThat(of(X.with(Mathmlattr.CLASS, string("c")))).isEqualTo(of(X));
    }

    @Test
    void mostOthersDoNot() {
        assertThat(Stream.<Expr<?>>of(X, Y, minus(X, Y), minus(Y, X), plus(X, Y), times(X, Y), times(X, X))
                        .map(FingerprintTest::of))
                .doesNotHaveDuplicates();
    }

    @Test
    void numbersCountByTheirValue() {
        assertThat(of(sin(2))).isEqualTo(of(sin(2.0))).isNotEqualTo(of(sin(3)));
    }

    @Test
    void onlyThreeLevelsAreVisitedAndEachNodeCostsAStep() {
        Expr<?> deep = sin(sin(sin(sin(X))));

        assertThat(of(sin(sin(sin(X))))).isNotEqualTo(of(sin(sin(sin(Y)))));
        assertThat(Fingerprint.of(deep, new StepBudget(7))).isEqualTo(of(sin(sin(sin(sin(Y))))));
        assertThatThrownBy(() -> Fingerprint.of(deep, new StepBudget(6))).isInstanceOf(StepBudget.Exhausted.class);
    }
}
