package dev.phrasebook.math.internal;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.math.Construct;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class OperandListTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");

    private static List<Part> of(Expr<?> term) {
        return OperandList.of(
                term, Construct.of(term), symbol -> symbol.declaration().map(Declaration::signature));
    }

    @Test
    void theArgumentsOfAnOperatorHaveTheSortsOfItsSignature() {
        assertThat(of(sin(X))).containsExactly(new Part(X, Part.Kind.TERM, Signature.SortName.ARITHMETIC, "", false));
    }

    @Test
    void aTermWithAnythingButArgumentsNeedsATemplate() {
        assertThat(List.<Expr<?>>of(
                        sqrt(X), sum(X, X, 1, 2), call(function("f"), X), sin(X).with(Mathmlattr.CLASS, string("c"))))
                .allSatisfy(term -> assertThat(of(term)).isNull());
    }
}
