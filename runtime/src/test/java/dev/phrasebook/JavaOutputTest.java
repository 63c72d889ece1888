package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayOutputStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The class that {@code --to java} prints compiles, and builds equal objects. */
class JavaOutputTest {
    @TempDir
    Path folder;

    private String assertRebuilds(List<Expr<?>> exprs) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (FormulaWriter writer = Phrasebook.standard().writer(out, Format.JAVA)) {
            exprs.forEach(writer::write);
        }
        try (URLClassLoader loader = Javac.compile(folder, "Formulas", out.toString(UTF_8))) {
            assertThat(loader.loadClass("Formulas").getMethod("all").invoke(null))
                    .isEqualTo(exprs);
        }
        return out.toString(UTF_8);
    }

    @Test
    void readsAsAPersonWouldWriteIt() throws Exception {
        assertThat(assertRebuilds(List.of(Terms.popcorn("forall[$x -> sin($x) + pi < 1 or $p]"))))
                .contains(
                        "import static dev.phrasebook.math.Maths.plus;",
                        "var x = numeric(\"x\");",
                        "var p = logical(\"p\");",
                        "return forall(x, or(lt(plus(sin(x), PI), 1), p));")
                .doesNotContain("dev.phrasebook.cd.");
    }

    @Test
    void teachesMathsWhereThatHasTheMethod() throws Exception {
        Map<String, String> javaByInfix = Map.of(
                "diff(y, t) == -sqrt(y)", "eq(derivative(y, t), minus(sqrt(y)))",
                "0 < x < max(1, 2.0)", "lt(0, x, max(1, 2.0))",
                "sum(f(k, 1), k, 1, n)", "sum(call(f, k, 1), k, 1, n)",
                "integral(log10(x), x, 0, 1)", "integral(log10(x), x, 0, 1)",
                "limit(root(3, x), x, 0)", "limit(root(x, 3), x, 0)",
                "piecewise(1, x < 0, x)", "when(lt(x, 0), 1).otherwise(x)",
                "piecewise(true, p)", "piecewise(piece(TRUE, p))",
                "a + b + c + 1", "plus(a, b, c, integer(1))");
        Phrasebook infix = Phrasebook.builder().from(Dialect.INFIX).build();

        assertThat(assertRebuilds(
                        javaByInfix.keySet().stream().<Expr<?>>map(infix::read).toList()))
                .contains(javaByInfix.values().stream()
                        .map(java -> "return " + java + ";")
                        .toList());
    }

    @Test
    void randomConstructs() throws Exception {
        Random random = new Random(8);
        List<Expr<?>> exprs = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            exprs.add(new FormulaGenerator(random).next());
            exprs.add(BinderGenerator.next(random));
        }
        assertRebuilds(exprs);
    }

    @Test
    void randomObjects() throws Exception {
        assertRebuilds(Stream.<Expr<?>>generate(new ExprGenerator(new Random(7))::next)
                .limit(400)
                .toList());
    }

    @Test
    void textStaysTextAndLargeObjectsFit() throws Exception {
        Expr<?> deep = Variables.any("class");
        for (int i = 0; i < 2_000; i++) {
            deep = Exprs.apply(Arith1.ABS, deep);
        }
        assertRebuilds(List.of(
                Literals.string("\\u000a\"); System.exit(1); /* \u0000" + "é".repeat(70_000)),
                deep,
                Maths.max(IntStream.range(0, 20_000).mapToObj(Literals::integer).toList()),
                Arith1.plus(
                        IntStream.range(0, 20_000).mapToObj(Literals::integer).toList())));
    }

    @Test
    void theSocietysObjects() throws Exception {
        Path official = Path.of("../../shared/corpus/dictionaries/official");
        assumeTrue(Files.isDirectory(official));
        List<Expr<?>> objects = new ArrayList<>();
        try (Stream<Path> files = Files.list(official)) {
            for (Path file : files.sorted().toList()) {
                objects.addAll(Terms.readAll(Phrasebook.standard(), Files.readAllBytes(file)));
            }
        }
        assertThat(objects).hasSize(345);
        Pattern untyped =
                Pattern.compile("\\.as[A-Z]\\w+\\(\\)|Exprs\\.(apply|bind|error)\\(\\s*(\\w+\\.)?[A-Z][A-Z_\\d]*[,)]");
        assertThat(Stream.of(assertRebuilds(objects).split("private static", -1))
                        .filter(method -> untyped.matcher(method).find()))
                .hasSizeLessThanOrEqualTo(15);
    }
}
