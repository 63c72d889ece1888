package dev.phrasebook.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests which combinations of sorts (number, truth value, set) javac accepts in calls of the factories. */
class SortsTest {
    private static Compilation compile(String expression) {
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
                .withOptions("-proc:none", "-Xlint:all,-path", "-Werror", "-Xdiags:verbose")
                .compile(JavaFileObjects.forSourceString("Use", source));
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
                "sin(plus(x).transform(dev.phrasebook.cd.transc1.Sin.class, s -> cos(s.operand())).withoutAttributions())",
                "(Expr<?>) read.asArithmetic() instanceof dev.phrasebook.cd.piece1.Piecewise",
                "plus(List.of(x, u))"
            })
    void compiles(String expression) {
        assertThat(compile(expression).diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(p)                | sin        | Sort.Truth> cannot be converted to Expr<? extends Sort.Arithmetic>
            sin(x, x)             | sin        | argument lists differ in length
            and(p, integer(1))    | and        | IntegerValue cannot be converted to Expr<? extends Sort.Truth>
            sin(string("s"))      | sin        | StringValue cannot be converted to Expr<? extends Sort.Arithmetic>
            sin(read)             | sin        | of ?> cannot be converted to Expr<? extends Sort.Arithmetic>
            forall(integer(1), p) | forall     | IntegerValue cannot be converted to Bindable
            forall(x, x)          | forall     | Sort.Arithmetic> cannot be converted to Expr<? extends Sort.Truth>
            union(x, x)           | union      | Sort.Arithmetic> cannot be converted to Expr<? extends Sort.Set>
            x.substitute(x, p)    | substitute | inference variable T has incompatible bounds
            """)
    void doesNotCompile(String expression, String method, String reason) {
        assertThat(compile(expression).errors()).singleElement().satisfies(error -> {
            assertThat(error.getCode()).startsWith("compiler.err.cant.apply.symbol");
            assertThat(error.getMessage(Locale.ROOT).replace("dev.phrasebook.model.", ""))
                    .contains(method, reason);
        });
    }

    @Test
    void aRuleCannotChangeTheSortOfItsNodes() {
        assertThat(compile("x.transform(dev.phrasebook.cd.transc1.Sin.class, s -> p)")
                        .errors())
                .singleElement()
                .asString()
                .contains("Truth");
    }
}
