package dev.phrasebook.math.internal;

import static dev.phrasebook.math.Maths.I;
import static dev.phrasebook.math.Maths.and;
import static dev.phrasebook.math.Maths.any;
import static dev.phrasebook.math.Maths.complexCartesian;
import static dev.phrasebook.math.Maths.exp;
import static dev.phrasebook.math.Maths.geq;
import static dev.phrasebook.math.Maths.leq;
import static dev.phrasebook.math.Maths.not;
import static dev.phrasebook.math.Maths.or;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.times;
import static dev.phrasebook.math.Maths.when;
import static dev.phrasebook.math.Maths.xor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.complex1.Complex1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInDefinitionsTest {
    private static final Variable<Sort.Unknown> A = any("a");
    private static final Variable<Sort.Unknown> B = any("b");
    private static final Variable<Sort.Unknown> D = any("d");

    static Stream<Arguments> expansions() {
        return Stream.of(
                arguments(Logic1.NAND, List.of(A, B, D), not(and(A, B, D))),
                arguments(Logic1.NOR, List.of(A, B, D), not(or(A, B, D))),
                arguments(Logic1.XNOR, List.of(A, B, D), not(xor(A, B, D))),
                arguments(Logic1.XOR, List.of(), or()),
                arguments(Logic1.XOR, List.of(A), or(A)),
                arguments(Logic1.XOR, List.of(A, B), xor(A, B)),
                arguments(Logic1.XOR, List.of(A, B, D), xor(xor(A, B), D)),
                arguments(Logic1.XOR, List.of(A, B, D, A), xor(xor(A, B), xor(D, A))),
                arguments(Minmax1.MIN, List.of(A), A),
                arguments(Minmax1.MIN, List.of(A, B), when(leq(A, B), A).otherwise(B)),
                arguments(Minmax1.MAX, List.of(A, B), when(geq(A, B), A).otherwise(B)));
    }

    @ParameterizedTest(name = "{0} of {1}")
    @MethodSource("expansions")
    void anOperatorOfManyIsWrittenInSimplerOnes(Symbol<?> symbol, List<Expr<?>> operands, Expr<?> expected) {
        assertThat(BuiltInDefinitions.takesMany(symbol)).isTrue();
        assertThat(BuiltInDefinitions.ofMany(symbol, operands)).isEqualTo(expected);
    }

    @Test
    void anyOtherSymbolIsRefused() {
        assertThat(BuiltInDefinitions.takesMany(Logic1.AND)).isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BuiltInDefinitions.ofMany(Logic1.AND, List.of(A, B)))
                .withMessage("logic1.and has no expansion");
    }

    @Test
    void aComplexNumberIsWrittenWithI() {
        assertThat(BuiltInDefinitions.of(complexCartesian(A, B))).isEqualTo(plus(A, times(B, I)));
        assertThat(BuiltInDefinitions.of(Complex1.complexPolar(A, B))).isEqualTo(times(A, exp(times(B, I))));
    }

    @Test
    void composingToTheRightAppliesTheFirstFunctionFirst() {
        assertThat(BuiltInDefinitions.of(Fns2.rightCompose(A, B))).isEqualTo(Fns1.leftCompose(B, A));
    }
}
