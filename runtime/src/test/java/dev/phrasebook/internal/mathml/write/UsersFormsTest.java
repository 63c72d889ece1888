package dev.phrasebook.internal.mathml.write;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class UsersFormsTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");

    private static Expr<?> own(String name, Expr<?> operand) {
        return Exprs.apply(Exprs.symbol("own", name), operand);
    }

    private static Function<Expr<?>, Optional<Expr<?>>> form(
            String name, Function<Expr<Sort.Arithmetic>, Expr<?>> body) {
        return node -> node instanceof Application<?> call && call.head().equals(Exprs.symbol("own", name))
                ? Optional.of(body.apply(call.arguments().get(0).asArithmetic()))
                : Optional.empty();
    }

    private static Expr<?> written(Expr<?> formula, List<Function<Expr<?>, Optional<Expr<?>>>> forms) {
        Phrasebook.Builder builder = Phrasebook.builder();
        forms.forEach(builder::mathmlForms);
        return Phrasebook.standard().read(builder.build().write(formula, Format.MATHML));
    }

    @Test
    void aSymbolThatAFormBringsInGetsItsOwnForm() {
        assertThat(written(
                        own("area", X),
                        List.of(
                                form("square", x -> power(x, 2)),
                                form("area", x -> times(PI, own("square", x).asArithmetic())))))
                .isEqualTo(times(PI, power(X, 2)));
    }

    @Test
    void aFormThatHoldsItsOwnSymbolIsAppliedOnceToEachUse() {
        assertThat(written(own("f", own("f", X)), List.of(form("f", x -> own("f", minus(x))))))
                .isEqualTo(own("f", minus(own("f", minus(X)).asArithmetic())));
    }

    @Test
    void formsInACircleEnd() {
        assertThat(written(own("f", X), List.of(form("f", x -> own("g", sin(x))), form("g", x -> own("f", cos(x))))))
                .isEqualTo(own("f", cos(sin(X))));
    }
}
