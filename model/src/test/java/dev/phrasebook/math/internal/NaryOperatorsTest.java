package dev.phrasebook.math.internal;

import static dev.phrasebook.math.Maths.function;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NaryOperatorsTest {
    static Stream<Arguments> operators() {
        return Stream.of(
                arguments(Arith1.PLUS, true, false),
                arguments(Set1.UNION, true, false),
                arguments(Relation1.LT, true, true),
                arguments(Set1.SUBSET, true, true),
                arguments(Relation1.NEQ, false, false),
                arguments(Arith1.MINUS, false, false),
                arguments(Exprs.symbol("my", "plus"), false, false),
                arguments(function("f"), false, false));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("operators")
    void onlyWhatMathmlWritesWithManyOperandsIsIncluded(Expr<?> operator, boolean isIncluded, boolean isRelation) {
        assertThat(NaryOperators.includes(operator)).isEqualTo(isIncluded);
        assertThat(NaryOperators.isRelation(operator)).isEqualTo(isRelation);
    }
}
