package dev.phrasebook.model.internal;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.sts.Sts;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class FreeNamesTest {
    private static final Variable<Sort.Unknown> X = any("x");
    private static final Variable<Sort.Unknown> Y = any("y");

    @Test
    void givesTheWantedNamesInTheOrderOfFirstUse() {
        FreeNames names = new FreeNames(name -> !name.equals("z"));
        Expr<?> sum = plus(Y, any("z"), X, Y);

        assertThat(names.of(sum)).containsExactly("y", "x");
        assertThat(names.of(lambda(Y, sum))).containsExactly("x");
        assertThat(names.of(X)).containsExactly("x");
    }

    @Test
    void aBinderAndAnEarlierVariablesAttributionsAreOutsideTheScope() {
        FreeNames names = new FreeNames(name -> true);

        assertThat(names.of(Exprs.bind(X, List.of(X), X))).containsExactly("x");
        assertThat(names.of(lambda(List.of(X.with(Sts.TYPE, Y), Y.with(Sts.TYPE, X)), X)))
                .containsExactly("y");
    }
}
