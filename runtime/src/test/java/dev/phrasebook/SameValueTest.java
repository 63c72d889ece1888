package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** The evaluator as a judge: formats that may change a formula's shape must keep its value. */
class SameValueTest {
    private static final Phrasebook QUIET =
            Phrasebook.builder().onWarning(warning -> {}).build();

    private static final Phrasebook MATHML2 =
            Phrasebook.builder().from(Dialect.MATHML2).onWarning(warning -> {}).build();

    private static final double[] VALUES = {0, 1, 2, -1, 0.5, -2.5, 7};

    private static Map<String, Double> values(Random random) {
        return FormulaGenerator.NAMES.stream()
                .collect(Collectors.toMap(name -> name, name -> VALUES[random.nextInt(VALUES.length)]));
    }

    private static Double value(Expr<?> formula, Map<String, Double> values) {
        return Evaluator.standard().evaluate(formula, values);
    }

    @Property(seed = "31", tries = 5000)
    void afterATripThroughAFormat(@ForAll Random random) {
        Expr<?> formula = new FormulaGenerator(random).next();
        Map<String, Double> values = values(random);
        Double value = value(formula, values);
        for (Format format : List.of(Format.MATHML2, Format.INFIX, Format.SBML_INFIX)) {
            assertThat(value(Terms.through(QUIET, formula, format), values))
                    .as(QUIET.write(formula, format))
                    .isEqualTo(value);
        }
        assertThat(value(MATHML2.read(QUIET.write(formula, Format.MATHML2)), values))
                .as("%s", formula)
                .isEqualTo(value);
        Statistics.collect(Double.isFinite(value));
        Statistics.coverage(finite -> finite.check(true).percentage(share -> share > 60));
    }

    @Property(seed = "32", tries = 1500)
    void whenCompiled(@ForAll Random random) {
        // One formula in 30 is long enough to be compiled into several methods. Its terms are comparisons, so that one
        // NaN does not make the whole sum NaN and hide the others.
        Expr<?> formula = random.nextInt(30) > 0
                ? new FormulaGenerator(random).next()
                : Arith1.plus(Stream.generate(() -> Relation1.gt(
                                        new FormulaGenerator(random).next().asArithmetic(), Literals.real(0.7))
                                .asArithmetic())
                        .limit(300)
                        .toList());
        Map<String, Double> values = values(random);
        double[] arguments =
                FormulaGenerator.NAMES.stream().mapToDouble(values::get).toArray();
        assertThat(Double.valueOf(Evaluator.standard()
                        .compile(formula, FormulaGenerator.NAMES)
                        .apply(arguments)))
                .as("%s", formula)
                .isEqualTo(value(formula, values));
    }
}
