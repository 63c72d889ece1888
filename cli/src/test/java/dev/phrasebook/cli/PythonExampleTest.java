package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Formula;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.relation1.Eq;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import example.python.Python;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the code that examples/python generates in a real Python, and checks the results. */
class PythonExampleTest {
    private static String python(String program) throws IOException, InterruptedException {
        Process process;
        try {
            process =
                    new ProcessBuilder("python3", "-").redirectErrorStream(true).start();
        } catch (IOException notInstalled) {
            return Assumptions.abort("python3 is not installed");
        }
        try (OutputStream source = process.getOutputStream()) {
            source.write(program.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <apply><power/><cn>-2</cn><cn>2</cn></apply>                                              | 4.0
            <apply><minus/><cn>1</cn><apply><minus/><cn>2</cn><cn type='rational'>1<sep/>2</cn></apply></apply> | -0.5
            <apply><log/><logbase><cn>2</cn></logbase><cn>8</cn></apply>                               | 3.0
            <apply><rem/><cn>-7</cn><cn>2</cn></apply>                                                | -1.0
            <apply><lt/><cn>1</cn><cn>3</cn><cn>2</cn></apply>                                        | False
            <apply><xor/><true/><true/><true/></apply>                                                | True
            <apply><quotient/><cn>-7</cn><cn>2</cn></apply>                                           | -3
            <apply><sec/><cn>0</cn></apply>                                                           | 1.0
            <apply><max/><cn>30</cn></apply>                                                          | 30.0
            <apply><min/><cn>3</cn><cn>2</cn></apply>                                                 | 2.0
            <piecewise><otherwise><cn>2</cn></otherwise><piece><cn>1</cn><true/></piece></piecewise>   | 1.0
            <apply><lambda><bvar><ci>in</ci></bvar><bvar><ci>a) b</ci></bvar><ci>in</ci></lambda><cn>5</cn><cn>6</cn></apply> | 5.0
            """)
    void givesTheValue(String mathml, String value) throws Exception {
        String expression = new Python().translate(Phrasebook.standard().read(mathml));

        assertThat(python("import math; print(" + expression + ")"))
                .as(expression)
                .isEqualTo(value);
    }

    /**
     * Python raises an error or goes complex where IEEE 754 gives an infinity or NaN, so those formulas are left out.
     */
    @Test
    void agreesWithTheEvaluatorOnTheCorpus() throws Exception {
        Path corpus = Path.of("../../shared/corpus");
        Assumptions.assumeTrue(Files.isDirectory(corpus), "the corpus is not here");
        Random random = new Random(1);
        List<Double> values = new ArrayList<>();
        StringBuilder program = new StringBuilder("""
                import math, types
                sbml = types.SimpleNamespace(time=0.25, avogadro=6.02214179e23)
                def show(value):
                    try: print(str(float(value())).replace("inf", "Infinity").replace("nan", "NaN"))
                    except (ArithmeticError, ValueError, TypeError): print("none")
                """);
        List<Expr<?>> formulas = new ArrayList<>();
        for (Expr<?> formula : rightHandSides(corpus)) {
            Map<String, Double> given = new HashMap<>(Map.of("time", 0.25));
            formula.freeVariables().forEach(name -> given.putIfAbsent(name, 0.1 + random.nextDouble()));
            try {
                values.add(Evaluator.standard().evaluate(formula, given));
            } catch (PhrasebookException noValue) {
                assertThat(noValue).hasMessageMatching(".*(calculus1.diff|delay|rateOf|no function is named).*");
                continue;
            }
            formulas.add(formula);
            given.forEach(
                    (name, value) -> program.append(new Python().translate(Maths.any(name)) + " = " + value + "\n"));
            program.append("show(lambda: " + new Python().translate(formula) + ")\n");
        }
        List<String> printed = python(program.toString()).lines().toList();
        assertThat(printed)
                .hasSameSizeAs(values)
                .filteredOn(line -> !line.equals("none"))
                .hasSizeGreaterThan(2_300);
        for (int i = 0; i < values.size(); i++) {
            double theirs = printed.get(i).equals("none") ? values.get(i) : Double.parseDouble(printed.get(i));
            assertThat(Double.compare(theirs, values.get(i)) == 0
                            || Math.abs(theirs - values.get(i)) <= 1e-9 * Math.abs(theirs))
                    .as("%s is %s, and in Python %s", formulas.get(i), values.get(i), theirs)
                    .isTrue();
        }
    }

    /** Returns the right-hand sides of the corpus's formulas. For a function's definition, that is its body. */
    private static List<Expr<?>> rightHandSides(Path corpus) throws IOException {
        List<Expr<?>> sides = new ArrayList<>();
        for (String folder : List.of("cellml", "sbml", "sbml-values")) {
            try (Stream<Path> files = Files.list(corpus.resolve(folder))) {
                for (Path file : files.filter(one -> one.toString().matches(".*\\.(cellml|xml)"))
                        .sorted()
                        .toList()) {
                    try (Stream<Formula> formulas = Phrasebook.standard().formulas(file)) {
                        formulas.map(formula -> Attribution.strip(formula.expr()))
                                .map(expr -> expr instanceof Lambda function
                                        ? function.body()
                                        : expr instanceof Eq equation && folder.equals("cellml")
                                                ? equation.right()
                                                : expr)
                                .forEach(sides::add);
                    }
                }
            }
        }
        return sides;
    }

    @Test
    void namesWhatItCannotTranslate() {
        assertThatThrownBy(() -> new Python().translate(Maths.gcd(4, 6)))
                .hasMessage("arith1.gcd is outside the vocabulary Models");
    }
}
