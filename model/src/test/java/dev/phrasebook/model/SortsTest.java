package dev.phrasebook.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the compiler lets through. */
class SortsTest {
    private static Compilation.Status compile(String expression) {
        String source = Stream.of(
                                "arith1.Arith1",
                                "transc1.Transc1",
                                "logic1.Logic1",
                                "quant1.Quant1",
                                "set1.Set1",
                                "relation1.Relation1",
                                "fns1.Fns1")
                        .map(factories -> "import static dev.phrasebook.cd." + factories + ".*;")
                        .collect(joining())
                + "import static dev.phrasebook.model.Literals.*; import dev.phrasebook.model.*; import java.util.*;"
                + "class Use { Object use(Expr<?> read) { var x = Variables.numeric(\"x\"); var p = Variables.logical(\"p\"); var u = Variables.any(\"u\");"
                + "return " + expression + "; } }";
        return Compiler.javac()
                .withOptions("-proc:none", "-Xlint:all,-path", "-Werror")
                .compile(JavaFileObjects.forSourceString("Use", source))
                .status();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plus(sin(x), integer(1), real(2.5))",
                "and(p, lt(x, u), u)",
                "forall(List.of(x, p), or(p, eq(x, string(\"s\"))))",
                "sum(set(x), lambda(x, x))",
                "sin(read.asArithmetic())",
                "leftCompose(SIN, COS)",
                "plus(List.of(x, u))"
            })
    void compiles(String expression) {
        assertThat(compile(expression)).isEqualTo(Compilation.Status.SUCCESS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sin(p)",
                "sin(x, x)",
                "and(p, integer(1))",
                "sin(string(\"s\"))",
                "sin(read)",
                "forall(integer(1), p)",
                "forall(x, x)",
                "union(x, x)",
                "x.substitute(x, p)"
            })
    void doesNotCompile(String expression) {
        assertThat(compile(expression)).isEqualTo(Compilation.Status.FAILURE);
    }
}
