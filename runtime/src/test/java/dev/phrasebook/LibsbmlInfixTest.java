package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.relation1.Relation1Node;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Construct;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.rewrite.Rewrites;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds {@code sbml-infix} against libSBML's parser, on generated formulas. Both parse the same text, and libSBML reports its
 * tree as MathML. The two trees are compared by their values, since libSBML flattens sums and spells numbers its own way.
 */
class LibsbmlInfixTest {
    private static final Phrasebook INFIX = Phrasebook.builder()
            .from(Dialect.SBML_INFIX)
            .onWarning(warning -> {})
            .build();

    /** Sums and products of these are exact, so their grouping cannot change a result. */
    private static final List<Map<String, Double>> POINTS = List.of(
            Map.of("x", 3.0, "y", -2.0, "e", 0.5, "k_1", 7.0),
            Map.of("x", 0.25, "y", 5.0, "e", 1.0, "k_1", 0.0),
            Map.of("x", 0.0, "y", 1.0, "e", -4.0, "k_1", 1.0));

    @BeforeAll
    static void needsLibsbml() throws IOException, InterruptedException {
        Libsbml.skipUnlessInstalled();
    }

    @Test
    void libsbmlReadsWhatWeWriteAsWeDo() throws Exception {
        assertThat(readDifferently(generated(Format.SBML_INFIX, formula -> true)))
                .isEmpty();
    }

    @Test
    void weReadWhatLibsbmlWritesAsItDoes() throws Exception {
        // libSBML prints (a < b) == c, and then misreads it as a chain. docs/infix.md lists that departure.
        Predicate<Expr<?>> comparesNoComparison = formula -> Rewrites.subterms(formula)
                .map(LibsbmlInfixTest::sidesOf)
                .noneMatch(sides -> !sides.isEmpty() && !sidesOf(sides.get(0)).isEmpty());

        assertThat(readDifferently(generated(Format.SBML, comparesNoComparison)))
                .isEmpty();
    }

    @Test
    void theJudgeFindsAKnownDeparture() throws Exception {
        assertThat(readDifferently(List.of("x < y == e", "(x < y) == 0"))).containsExactly("(x < y) == 0");
    }

    /** The sides of a comparison, and none for any other term. */
    private static List<? extends Expr<?>> sidesOf(Expr<?> term) {
        if (Construct.of(term) instanceof Chain chain) {
            return chain.members();
        }
        return term instanceof Relation1Node && term instanceof Application<?> comparison
                ? comparison.arguments()
                : List.of();
    }

    private static List<String> generated(Format format, Predicate<Expr<?>> wanted) {
        FormulaGenerator generator = new FormulaGenerator(new Random(2));
        return Stream.<Expr<?>>generate(generator::next)
                // libSBML's MathML drops the sign of a zero.
                .filter(formula -> formula.descendants().noneMatch(Literals.real(-0.0)::equals))
                .filter(wanted)
                .map(formula -> INFIX.write(formula, format))
                .limit(1000)
                .toList();
    }

    /** Returns the texts that the two parsers read differently. libSBML first turns a line of MathML into its own infix. */
    private static List<String> readDifferently(List<String> lines) throws IOException, InterruptedException {
        List<String> different = new ArrayList<>();
        for (String answer : Libsbml.ask("infix.py", List.of(), lines)) {
            String text = answer.substring(0, answer.indexOf('\t'));
            String mathml = answer.substring(text.length() + 1);
            assertThat(mathml).as(text).startsWith("<");
            Expr<?> ours = INFIX.parse(text);
            Expr<?> theirs = Phrasebook.standard().read(mathml);
            if (!POINTS.stream().allMatch(point -> agree(ours, theirs, point))) {
                different.add(text);
            }
        }
        return different;
    }

    private static boolean agree(Expr<?> first, Expr<?> second, Map<String, Double> point) {
        double a = Evaluator.standard().evaluate(first, point);
        double b = Evaluator.standard().evaluate(second, point);
        return Double.compare(a, b) == 0 || Math.abs(a - b) < 1e-9 * Math.abs(a) || (a == 0 && b == 0);
    }
}
