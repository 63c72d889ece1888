package dev.phrasebook;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.rewrite.Rewrites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** {@link Rewrites} against judges that do not use it: the evaluator, the raw tree, and published models. */
class RewritesPropertyTest {
    private static final List<String> NAMES = List.of("x", "k", "k1", "y");

    /** A polynomial with sums and products, whose variables clash in every way. Its values are exact. */
    private static Expr<Sort.Arithmetic> polynomial(Random random, int depth, List<String> functions) {
        Supplier<Expr<Sort.Arithmetic>> part = () -> polynomial(random, depth - 1, functions);
        Variable<Sort.Arithmetic> variable = numeric(NAMES.get(random.nextInt(NAMES.size())));
        return switch (depth == 0 ? 0 : random.nextInt(functions.isEmpty() ? 5 : 7)) {
            case 0 -> variable;
            case 1 -> minus(part.get(), times(2, part.get()));
            case 2 -> when(lt(part.get(), variable, 3), part.get()).otherwise(part.get());
            case 3 -> sum(part.get(), variable, 1, min(part.get(), 2));
            case 4 -> call(lambda(variable, part.get()), part.get()).asArithmetic();
            default -> call(function(functions.get(0)), part.get(), part.get()).asArithmetic();
        };
    }

    private static Map<String, Double> values(Random random) {
        Map<String, Double> values = new HashMap<>();
        NAMES.forEach(name -> values.put(name, 1.0 + random.nextInt(9)));
        return values;
    }

    private static double value(Expr<?> formula, Map<String, Double> values) {
        return Evaluator.standard().evaluate(formula, values);
    }

    @Property(seed = "41", tries = 1500)
    void theIdentityRuleGivesTheSameObject(@ForAll("anyObjects") Expr<?> formula) {
        assertThat(Rewrites.replace(formula, term -> term)).isSameAs(formula);
        assertThat(Rewrites.rename(formula, Map.of("nowhere", "x"))).isSameAs(formula);
        assertThat(Rewrites.inline(formula, Map.of("nowhere", PI))).isSameAs(formula);
        assertThat(Rewrites.subterms(formula)).first().isSameAs(formula);
    }

    @Provide
    Arbitrary<Expr<?>> anyObjects() {
        return Arbitraries.oneOf(
                BinderGenerator.objects(),
                FormulaGenerator.formulas(),
                Arbitraries.<Expr<?>>randomValue(random -> new ExprGenerator(random).next()));
    }

    /**
     * Swapping x and y must agree with plain substitution in the tree, up to the names of bound variables. Those differ
     * in a derivative, whose variable only {@code rename} changes.
     */
    @Property(seed = "42", tries = 2000)
    void aSwapOfNamesAgreesWithTheRawTree(@ForAll("anyObjects") Expr<?> formula) {
        Expr<?> renamed = Rewrites.rename(formula, Map.of("x", "y", "y", "x"));

        assertThat(renamed.equalsUpToRenaming(formula.substitute(Map.of("x", any("y"), "y", any("x")))))
                .as("%s became %s", formula, renamed)
                .isTrue();
    }

    @Property(seed = "43", tries = 2000)
    void renamingAndReplacingKeepTheValue(@ForAll Random random) {
        Expr<?> formula = polynomial(random, 4, List.of());
        Map<String, Double> values = values(random);
        Map<String, String> names = new HashMap<>();
        NAMES.forEach(name -> names.put(name, NAMES.get(random.nextInt(NAMES.size()))));
        Map<String, Double> before = new HashMap<>();
        names.forEach((old, name) -> before.put(old, values.get(name)));
        Expr<?> replaced = Rewrites.replace(
                formula, term -> term instanceof Variable<?> variable ? any(names.get(variable.name())) : term);

        assertThat(value(Rewrites.rename(formula, names), values))
                .as("%s", formula)
                .isEqualTo(value(formula, before));
        assertThat(value(replaced, values)).as("%s", formula).isEqualTo(value(formula, before));
    }

    @Property(seed = "44", tries = 1500)
    void inliningKeepsTheValue(@ForAll Random random) {
        Expr<?> formula = polynomial(random, 3, List.of("f"));
        Lambda f = lambda(List.of(numeric("y"), numeric("k")), polynomial(random, 2, List.of()));
        Expr<?> y = polynomial(random, 2, List.of("f")).substitute(Map.of("y", numeric("k")));
        Evaluator withFunction = Evaluator.builder().function("f", f).build();
        Map<String, Double> values = values(random);
        Map<String, Double> withY = new HashMap<>(values);
        withY.put("y", withFunction.evaluate(y, values));

        assertThat(value(Rewrites.inline(formula, Map.of("y", y, "f", f)), values))
                .as("%s with y = %s and f = %s", formula, y, f)
                .isEqualTo(withFunction.evaluate(formula, withY));
    }

    @Test
    void everyDerivativeOfTheCellmlModelsIsStillOneAfterRenaming() throws IOException {
        Path corpus = Path.of("../../shared/corpus/cellml");
        assumeTrue(Files.isDirectory(corpus));
        List<Expr<?>> formulas = new ArrayList<>();
        try (Stream<Path> files = Files.walk(corpus)) {
            for (Path file :
                    files.filter(file -> file.toString().endsWith(".cellml")).toList()) {
                formulas.addAll(Terms.readAll(Phrasebook.standard(), Files.readAllBytes(file)));
            }
        }
        long derivatives = 0;
        for (Expr<?> formula : formulas) {
            Map<String, String> names =
                    formula.freeVariables().stream().collect(Collectors.toMap(name -> name, name -> name + "_2"));
            Expr<?> renamed = Rewrites.rename(formula, names);

            assertThat(renamed.freeVariables()).isEqualTo(Set.copyOf(names.values()));
            assertThat(countDerivatives(renamed)).isEqualTo(countDerivatives(formula));
            derivatives += countDerivatives(renamed);
        }
        assertThat(derivatives).isGreaterThan(100);
    }

    private static long countDerivatives(Expr<?> formula) {
        return formula.descendants()
                .filter(node -> Derivative.match(node).isPresent())
                .count();
    }
}
