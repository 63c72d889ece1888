package dev.phrasebook.math;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests which formulas javac accepts when the only import is {@code Maths.*}. */
class MathsSortsTest {
    private static Compilation compile(String statements) {
        return Compiler.javac()
                .withOptions("-proc:none", "-Xlint:all,-path", "-Werror")
                .compile(JavaFileObjects.forSourceString(
                        "Use",
                        "import static dev.phrasebook.math.Maths.*; class Use { void use() { var x = numeric(\"x\"); var n = numeric(\"n\"); var p = logical(\"p\");"
                                + statements + " } }"));
    }

    @Test
    void textbookFormulasCompile() {
        assertThat(compile("""
                power(sin(x), 2);   sqrt(x);   max(x, n);   lt(integer(0), x, n);   derivative(sin(x), x);
                integral(exp(x), x, integer(0), n);   sum(times(x, PI), x, integer(0), n);
                eq(plus(power(E, times(I, PI)), 1), 0);
                divide(plus(minus(x), sqrt(minus(power(x, 2), times(4, n, n)))), times(2L, n));
                times(0.5, n, x, x);   lt(0, x, 1);   max(30);   set(set("A"), set(1), set());   plus(x, any("u"));
                forall(x, R, implies(gt(x, 0), exists(n, N, lt(divide(1, n), x))));
                plus(1, when(p, 1).otherwiseUndefined(), determinant(matrix(row(1, 0), row(x, n))));
                """).diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt(p)",
                "plus(1, p)",
                "times(2, x, x, p)",
                "and(p, 1)",
                "lt(x, n, p)",
                "max()",
                "sin('c')",
                "derivative(x, p)",
                "derivative(x, sin(x))",
                "not(derivative(x, x))",
                "sum(x, x, x)",
                "when(x, 1)",
                "sin(when(p, 1))",
                "when(p, 1).otherwise(2).when(p, 3)",
                "not(when(p, 1).otherwise(2))",
                "matrix(x, n)",
                "sin(row(x))",
                "row(p)",
                "call(x, 1)"
            })
    void wrongPartsDoNot(String expression) {
        assertThat(compile(expression + ";").errors())
                .singleElement()
                .satisfies(error -> assertThat(error.getCode())
                        .matches("compiler.err.(cant.apply.*|cant.resolve.*|prob.found.req)"));
    }
}
