package dev.phrasebook;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.rewrite.Rewrites;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the format {@code sbml} against libSBML's validator and its values. */
class LibsbmlTest {
    private static final Map<String, Double> VALUES = Map.of("x", 0.75, "y", -2.5);

    private static final List<String> LEAVES = List.of(
            "<ci>x</ci>",
            "<ci>y</ci>",
            "<pi/>",
            "<cn>2</cn>",
            "<cn>-3</cn>",
            "<cn>2.5</cn>",
            "<cn>3000000001</cn>",
            "<cn type='e-notation'>1.5<sep/>-2</cn>",
            "<cn type='double'>1.25e-30</cn>",
            "<cn base='2'>101</cn>",
            "<cn type='rational'>2<sep/>7</cn>",
            "<cn type='rational'>30000000000<sep/>70000000001</cn>",
            "<cn xmlns:c='urn:c' c:units='second'>4</cn>");

    /**
     * Formulas that are defined for all operands, and that do not magnify a difference in the last digit. A logarithm
     * with a given base is left out, since libSBML 5.19 evaluates every one to base 10.
     */
    private static final List<String> SHAPES = List.of(
            "a + b + c",
            "a - b",
            "a * b",
            "-a",
            "a / (1 + b^2)",
            "sqrt(abs(a))",
            "root(3, abs(a))",
            "log10(2 + abs(a))",
            "arctan(a)",
            "tanh(a)",
            "max(a, b, c)",
            "min(a, b)",
            "max(30)",
            "round(x * y) + a",
            "trunc(y) * a",
            "rounding1.round(5 * y)",
            "lambda(u, u * b)(a)",
            "piecewise(a, x < b < c, b)",
            "piecewise(a, logic1.nand(x < y, b > 0, true), c)",
            "piecewise(a, implies(b > 0, x == y), c)",
            "piecewise(a, logic1.equivalent(b > 0, x != y), c)",
            "piecewise(a, logic1.xnor(b > 0, y > 0), c)");

    private final Random random = new Random(1);
    private final Phrasebook phrasebook = Phrasebook.standard();

    @BeforeAll
    static void needsLibsbml() throws IOException, InterruptedException {
        Libsbml.skipUnlessInstalled();
    }

    @Test
    void whatIsWrittenIsValidAndHasOurValue() throws Exception {
        List<Expr<?>> formulas = new ArrayList<>(List.of(real(Double.NEGATIVE_INFINITY), real(Double.NaN)));
        Stream.generate(() -> formula(3)).limit(400).forEach(formulas::add);

        List<String> verdicts = verdicts(formulas, Format.SBML);

        for (int i = 0; i < formulas.size(); i++) {
            double ours = Evaluator.standard().evaluate(formulas.get(i), VALUES);
            assertThat(verdicts.get(i)).as("%s", formulas.get(i)).doesNotStartWith("invalid");
            double theirs = Double.parseDouble(verdicts.get(i));
            assertThat(Double.compare(theirs, ours) == 0 || Math.abs(theirs - ours) <= 1e-9 * Math.abs(ours))
                    .as("%s is %s, and in libSBML %s", formulas.get(i), ours, theirs)
                    .isTrue();
        }
    }

    @Test
    void anyFormulaOfSbmlsMathematicsIsValid() throws Exception {
        FormulaGenerator generator = new FormulaGenerator(random);
        List<Expr<?>> formulas = Stream.<Expr<?>>generate(
                        () -> Rewrites.rename(generator.next(), Map.of("e", "x", "k_1", "y")))
                .limit(400)
                .toList();

        assertThat(verdicts(formulas, Format.SBML)).noneMatch(verdict -> verdict.startsWith("invalid"));
    }

    @Test
    void theJudgeRejectsOrdinaryMathml() throws Exception {
        assertThat(verdicts(List.of(phrasebook.parse("round(x)"), real(Double.POSITIVE_INFINITY)), Format.MATHML))
                .allMatch(verdict -> verdict.startsWith("invalid"));
    }

    private Expr<?> formula(int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return phrasebook.read(LEAVES.get(random.nextInt(LEAVES.size())));
        }
        return phrasebook
                .parse(SHAPES.get(random.nextInt(SHAPES.size())))
                .substitute(Map.of("a", formula(depth - 1), "b", formula(depth - 1), "c", formula(depth - 1)));
    }

    private List<String> verdicts(List<Expr<?>> formulas, Format format) throws IOException, InterruptedException {
        return Libsbml.ask(
                "validate.py",
                VALUES.entrySet().stream()
                        .map(value -> value.getKey() + "=" + value.getValue())
                        .toList(),
                formulas.stream().map(one -> phrasebook.write(one, format)).toList());
    }
}
