package dev.phrasebook.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.SBMLReader;

/** Tests the two conversion methods of the JSBML recipe in the docs, on more formulas than its example. */
class JsbmlRecipeTest {
    private static final Path CORPUS = Path.of("../../shared/corpus/sbml");

    private static URLClassLoader loader;

    @BeforeAll
    static void compile(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("WithJsbml.java"), Recipes.source("WithJsbml"));
        Recipes.compile(folder, "-cp", String.join(File.pathSeparator, Recipes.CLASS_PATH));
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, JsbmlRecipeTest.class.getClassLoader());
    }

    @AfterAll
    static void close() throws Exception {
        loader.close();
    }

    private static Expr<?> toFormula(ASTNode node) throws ReflectiveOperationException {
        return (Expr<?>) loader.loadClass("WithJsbml")
                .getMethod("toFormula", ASTNode.class)
                .invoke(null, node);
    }

    private static ASTNode toNode(Expr<?> formula) throws ReflectiveOperationException {
        return (ASTNode)
                loader.loadClass("WithJsbml").getMethod("toNode", Expr.class).invoke(null, formula);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "v * s / (k + s) - 0.25",
                "3 mole * exp(-2.5e-3 * t)",
                "piecewise(1, 0 < x < 2 && !p, root(3, x))",
                "lambda(x, y, max(x, y)^2)",
                "max(30)",
                "f(pi, log(2, x), INF)"
            })
    void aFormulaComesBackEqual(String text) throws Exception {
        Expr<?> formula = Phrasebook.builder().from(Dialect.SBML_INFIX).build().parse(text);
        assertThat(toFormula(toNode(formula))).isEqualTo(formula);
    }

    @Test
    void aRealOfAnySizeKeepsItsUnitsAndAllButItsLastDigit() throws Exception {
        Random random = new Random(1);
        for (int exponent = -320; exponent < 308; exponent += 3) {
            double value = random.nextDouble(-9, 9) * Math.pow(10, exponent);
            ASTNode number = new ASTNode(value);
            number.setUnits("mole");
            Expr<?> formula = toFormula(ASTNode.uMinus(number));
            assertThat(Evaluator.standard().evaluate(formula, Map.of())).isCloseTo(-value, within(2 * Math.ulp(value)));
            assertThat(Phrasebook.standard().write(formula, Format.SBML)).contains("units=\"mole\"");
        }
    }

    @Test
    void everyNodeOfTheSbmlCorpusComesBackEqual() throws Exception {
        assumeTrue(Files.isDirectory(CORPUS));
        List<String> changedNodes = new ArrayList<>();
        int nodes = 0;
        try (Stream<Path> files = Files.list(CORPUS)) {
            for (Path file : files.filter(one -> one.toString().endsWith(".xml"))
                    .sorted()
                    .toList()) {
                for (ASTNode node : nodesIn(file)) {
                    Expr<?> formula = toFormula(node);
                    ASTNode back = toNode(formula);
                    assertThat(toFormula(back)).as("in %s", file).isEqualTo(formula);
                    if (!back.equals(node)) {
                        changedNodes.add(back.toFormula());
                    }
                    nodes++;
                }
            }
        }
        assertThat(nodes).isGreaterThan(300);
        // The docs list these two kinds: a default base or degree is left out, and the real 10 becomes an integer.
        assertThat(changedNodes).allMatch(text -> text.matches("log10\\(.*|.*\\^\\(0.5\\)|.*/10\\)"));
    }

    private static List<ASTNode> nodesIn(Path file) throws Exception {
        return SBMLReader.read(file.toFile()).filter(MathContainer.class::isInstance).stream()
                .map(part -> ((MathContainer) part).getMath())
                .filter(Objects::nonNull)
                .toList();
    }
}
