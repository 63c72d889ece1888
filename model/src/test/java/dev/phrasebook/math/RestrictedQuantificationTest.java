package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.Z;
import static dev.phrasebook.math.Maths.and;
import static dev.phrasebook.math.Maths.gt;
import static dev.phrasebook.math.Maths.in;
import static dev.phrasebook.math.Maths.integerInterval;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.logical;
import static dev.phrasebook.math.Maths.lt;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.setOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RestrictedQuantificationTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");
    private static final Variable<Sort.Truth> P = logical("p");

    private static RestrictedQuantification some(Expr<? extends Sort.Set> set, Bindable... variables) {
        return new RestrictedQuantification(Quantifier.EXISTS, List.of(variables), set, P);
    }

    @Test
    void eachVariableGetsAMembership() {
        assertThat(some(Z, X, Y).withMembership().map(Quantification::toExpr))
                .contains(Quant1.exists(List.of(X, Y), and(and(in(X, Z), in(Y, Z)), P)));
    }

    @Test
    void thereIsNoMembershipWithNoVariableOrIfTheSetWouldBeCaptured() {
        assertThat(some(Z).withMembership()).isEmpty();
        assertThat(some(integerInterval(1, Y), X, Y).withMembership()).isEmpty();
    }

    @Test
    void onlyASingleVariableSplitsTheConditionFromTheSet() {
        var pairs = Set1.suchthat(Z, lambda(List.of(X, Y), lt(X, Y)));

        assertThat(some(setOf(X, Z, gt(X, 0)), X).domain()).isEqualTo(new Domain(Z, Optional.of(gt(X, 0))));
        assertThat(some(pairs, X, Y).domain()).isEqualTo(new Domain(pairs));
    }
}
