package dev.phrasebook.literals;

import static dev.phrasebook.math.Maths.*;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the formulas that generated implementations return. */
class GeneratedFormulasTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Variable<Sort.Arithmetic> K = numeric("k");

    @TempDir
    private Path folder;

    private Compiled clean(String source, JavaFileObject... others) {
        Compiled compiled = Compiled.of(folder, source, others);
        assertThat(compiled.messages()).isEmpty();
        return compiled;
    }

    @Test
    void isPlainCallsOfTheFactories() throws Exception {
        Compiled laws = clean("""
                public interface Laws {
                    @Infix("vmax * s / (2 + s)")
                    Expr<Arithmetic> rate(Expr<? extends Arithmetic> vmax, Expr<? extends Arithmetic> s);
                }""");
        assertThat(laws.call("rate", K, sin(X))).isEqualTo(divide(times(K, sin(X)), plus(2, sin(X))));
        assertThat(laws.source())
                .contains("return Arith1.divide(Arith1.times(vmax, s), Arith1.plus(Literals.integer(2), s));");
        assertThat(laws.source().lines().filter(line -> line.startsWith("import ")))
                .allMatch(line -> line.matches("import (java|dev.phrasebook.(cd|model))\\..*"));
    }

    @Test
    void buildsWhatParsingGives() throws Exception {
        List<String> formulas = List.of(
                "x",
                "pi",
                "transc1.sin",
                "-2.5",
                "-0.0",
                "1e400 + 3000000000 + 123456789012345678901234567890 + 0.12345678901234567890123",
                "0 < x < 1 and not x = 2 or x >= 1 > 0",
                "max(x) + min(x, 1) + max(setname1.N) + plus()",
                "piecewise(1, x > 0, 2) * root(3, x) % log(2, x)",
                "forall(a, b, a = b) && exists(p, p)",
                "diff(x^2, x, 2) + integral(t, t) + t",
                "sum(`a b`, `a b`, 1, x) + product(class, class, setname1.N)",
                "lambda(pi, `*/\\u0022 $L`, pi)(1, 2) + lambda(x)()",
                "limit(α, α, ∞)",
                "linalg2.vector(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, x)",
                "set1.in(x, set1.set(1, true))",
                "x" + " - 1".repeat(499),
                "x" + " + 123456789012345678901234567890".repeat(2990));
        Map<String, String> methods = new LinkedHashMap<>();
        formulas.forEach(formula -> methods.put("m" + methods.size(), formula));
        Compiled laws = Compiled.of(
                folder,
                methods.entrySet().stream()
                        .map(method -> "@Infix(\"%s\") Expr<?> %s(Variable<Arithmetic> x);"
                                .formatted(
                                        method.getValue().replace("\\", "\\\\").replace(" + 12345678901234567890", "+"),
                                        method.getKey()))
                        .collect(joining("\n", "interface Laws {", "}")));
        assertThat(laws.messages()).allMatch(message -> message.endsWith("x is not used in the formula"));
        for (Map.Entry<String, String> method : methods.entrySet()) {
            assertThat(laws.call(method.getKey(), X))
                    .isEqualTo(Phrasebook.standard().parse(method.getValue().replace(" + 12345678901234567890", "+")));
        }
    }

    @Test
    void takesNumbersAndNamesOfAnyKind() throws Exception {
        Compiled laws = clean("""
                interface Laws {
                    @Infix("Arith1 + pi + Literals + dev + b") Plus all(int Arith1, double pi, BigDecimal Literals, Long dev, BigInteger b);
                    @Infix("f(x) > 0 && p") <N extends Expr<? extends Arithmetic>> Expr<? extends Truth> claim(Expr<Function> f, N x, Expr<Unknown> p);
                    @Infix("piecewise(1, true)") Expr<Arithmetic> cases();
                    String toString();
                    default int other() { return 1; }
                }""");
        assertThat(laws.call("all", 1, 0.5, BigDecimal.TEN, 2L, BigInteger.ONE))
                .isEqualTo(plus(integer(1), real(0.5), decimal(BigDecimal.TEN), integer(2), integer(1)));
        assertThat(laws.call("claim", function("g"), X, any("q")))
                .isEqualTo(and(gt(call(function("g"), X), 0), any("q")));
    }

    @Test
    void aBoundVariableCapturesOnlyIfItIsPassed() throws Exception {
        Compiled laws = clean("""
                interface Laws {
                    @Infix("sum(sum(k * k1 * a, k1, 0, 1), k, 1, 3)") Expr<Arithmetic> own(Expr<Arithmetic> a);
                    @Infix("sum(a, i, 1, 3)") Expr<Arithmetic> passed(Expr<Arithmetic> a, Variable<Arithmetic> i);
                    @Infix("i + sum(i, i, 1, 3)") Expr<Arithmetic> hiding(int i);
                    @Infix("diff(a, k)") Expr<Arithmetic> rate(Expr<Arithmetic> a);
                    @Infix("diff(a, k) + sum(k * a, k, 1, 3)") Expr<Arithmetic> both(Expr<Arithmetic> a);
                }""");
        Expr<?> plain = Phrasebook.standard().parse("sum(sum(k * k1 * x, k1, 0, 1), k, 1, 3)");
        assertThat(laws.call("own", X)).isEqualTo(plain);
        assertThat(((Expr<?>) laws.call("own", K)).equalsUpToRenaming(plain.substitute(X, K)))
                .isTrue();
        assertThat(laws.call("passed", sin(K), K)).isEqualTo(sum(sin(K), K, 1, 3));
        assertThat(laws.call("hiding", 7)).isEqualTo(plus(7, sum(numeric("i"), numeric("i"), 1, 3)));
        assertThat(laws.call("rate", sin(K))).isEqualTo(derivative(sin(K), K));
        assertThat(laws.call("both", K)).isEqualTo(Phrasebook.standard().parse("diff(k, k) + sum(k1 * k, k1, 1, 3)"));
    }

    @Test
    void repeatsNoWarningOfTheInterface() throws Exception {
        Compiled laws = clean("""
                @Deprecated @SuppressWarnings({"rawtypes", "unused"})
                interface Laws extends java.io.Serializable { @Deprecated(forRemoval = true) @Infix("1") Expr one(int spare); }""");
        assertThat(laws.call("one", 0)).isEqualTo(integer(1));
    }

    @Test
    void inheritsFormulasAndMayBeNested() throws Exception {
        Compiled laws = clean("", JavaFileObjects.forSourceString("mine.Outer", Compiled.PREAMBLE + """
                class Outer {
                    interface Base<T extends Expr<Arithmetic>> { @Infix("-a") Expr<Arithmetic> negated(T a); }
                    interface Laws extends Base<Plus>, java.util.function.Supplier<Expr<Truth>> { @Infix("true") Expr<Truth> get(); }
                }"""));
        assertThat(laws.call("negated", plus(X, 1))).isEqualTo(minus(plus(X, 1)));
    }

    @Test
    void knowsOwnDictionariesOfThisCompilationOrAnEarlierOne() throws Exception {
        for (String file : List.of("shapes.ocd", "shapes.sts")) {
            try (Stream<Path> found =
                    Files.find(Path.of("../examples/shapes/src"), 9, (path, kind) -> path.endsWith(file))) {
                Files.copy(found.findFirst().orElseThrow(), folder.resolve(file));
            }
        }
        JavaFileObject dictionaries = JavaFileObjects.forSourceString(
                "other.package-info", "@dev.phrasebook.processor.Dictionaries(\"shapes.ocd\") package other;");
        String source = "interface Laws { @Infix(\"%s\") other.shapes.Area disc(int r); }";
        assertThat(Compiled.of(folder, source.formatted("shapes.area(shapes.disc(r > 1))"), dictionaries)
                        .messages())
                .singleElement()
                .asString()
                .contains("Laws.java:2: ERROR: column 25", "argument 1 of", "must be arithmetic");
        assertThat(Compiled.of(folder, source.formatted("shapes.aera(r)"), dictionaries)
                        .messages())
                .singleElement()
                .asString()
                .contains("did you mean shapes.area?");
        Object first = clean(source.formatted("shapes.area(shapes.disc(r))"), dictionaries)
                .call("disc", 2);
        assertThat(first.getClass().getName()).isEqualTo("other.shapes.Area");
        Files.delete(folder.resolve("mine/LawsImpl.class"));
        assertThat(clean(source.formatted("shapes.area(shapes.disc(r))")).call("disc", 2))
                .isEqualTo(first);
    }
}
