package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.eval.CompiledFormula;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import dev.phrasebook.rewrite.Rewrites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The evaluator's own functions, which are tested against mpmath, judge the definitions of the bundled symbols. */
class BundledDefinitionsTest {
    private static final double[] SIZES = {
        0,
        1e-300,
        1e-20,
        1e-8,
        0.1,
        0.49999999999999994,
        0.5,
        1 - 1e-8,
        1 - 1e-12,
        1 + 1e-12,
        1 + 3e-15,
        Math.nextDown(1.0),
        1,
        Math.nextUp(1.0),
        1 + 1e-8,
        1.5,
        Math.PI / 2,
        2,
        2.5,
        3,
        Math.PI,
        7,
        10,
        709,
        711,
        1000,
        0x1p52 - 0.5,
        0x1p52 + 1,
        1e17,
        1e155,
        1e300,
        Double.MAX_VALUE
    };

    /** Functions that are defined through 1 / x, and that magnify its rounding error when x is near 1 or -1. */
    private static final Set<String> STEEP_AT_ONE = Set.of("arcsec", "arccsc", "arccoth");

    /** Functions whose definitions may give the wrong sign of zero, since no comparison tells -0.0 from 0.0. */
    private static final Set<String> BLIND_TO_SIGN_OF_ZERO = Set.of("root", "min", "max");

    static List<Symbol<?>> defined() {
        return Stream.<Symbol<?>>concat(
                        ContentDictionary.all().stream()
                                .flatMap(dictionary -> dictionary.declarations().stream())
                                .filter(declared -> declared.definition().isPresent()
                                        && BundledSymbol.of(declared.symbol()) != null)
                                .map(Declaration::symbol),
                        Stream.of(Minmax1.MIN, Minmax1.MAX))
                .toList();
    }

    @Test
    void noDefinitionWasLeftOutAsFlawed() throws IOException {
        long stated = 0;
        try (Stream<Path> files = Files.list(Path.of("../cd-definitions/src/main/resources/phrasebook/cds"))) {
            for (Path file : files.toList()) {
                stated += Files.readAllLines(file).stream()
                        .filter(line -> line.contains("kind=\"defining\""))
                        .count();
            }
        }
        assertThat(defined()).hasSize((int) stated + 2).hasSize(40);
    }

    @ParameterizedTest
    @MethodSource("defined")
    void givesTheEvaluatorsValue(Symbol<?> symbol) {
        Signature signature = symbol.declaration().orElseThrow().signature();
        boolean isExtremum = symbol.dictionary().equals("minmax1");
        boolean isOfTruths = symbol.dictionary().equals("logic1");
        int most = isExtremum ? 3 : signature.repeatedParameter() >= 0 ? 5 : signature.leastArguments();
        for (int count = signature.leastArguments(); count <= most; count++) {
            List<String> names =
                    IntStream.range(0, count).mapToObj(i -> "a" + i).toList();
            List<? extends Expr<?>> variables =
                    names.stream().map(Variables::any).toList();
            Expr<?> call = signature.shape() == Signature.Shape.CONSTANT
                    ? symbol
                    : Exprs.apply(symbol, isExtremum ? List.of(Set1.set(variables)) : variables);
            Expr<?> writtenOut = Rewrites.expand(call, other -> true);
            assertThat(writtenOut.descendants()).doesNotContain(symbol);
            CompiledFormula own = Evaluator.standard().compile(call, names);
            CompiledFormula byDefinition = Evaluator.standard().compile(writtenOut, names);
            double[] values = isOfTruths
                    ? new double[] {0, 1}
                    : DoubleStream.of(SIZES)
                            .flatMap(size -> DoubleStream.of(size, -size))
                            .toArray();
            forEachPoint(values, new double[count], 0, point -> {
                if (!agree(symbol, point, own.apply(point), byDefinition.apply(point))) {
                    fail(
                            "%s at %s is %s, but by its definition %s",
                            symbol, Arrays.toString(point), own.apply(point), byDefinition.apply(point));
                }
            });
        }
    }

    private static boolean agree(Symbol<?> symbol, double[] point, double own, double byDefinition) {
        boolean isSteep = STEEP_AT_ONE.contains(symbol.name()) && Math.abs(Math.abs(point[0]) - 1) < 1e-6;
        // Two functions need a wider tolerance. A root is defined as x^(1/n), and the error from rounding 1/n grows
        // with the logarithm of the result. The evaluator gives a logarithm as a whole number if that power of the base
        // rounds to the argument.
        double tolerance = isSteep ? 1e-8 : List.of("root", "log").contains(symbol.name()) ? 1e-13 : 1e-15;
        // One over -0.0 is -INF, which has no square root.
        boolean isKnownException = symbol.name().equals("arcsech") && Double.compare(point[0], -0.0) == 0;
        // The sign of a zero counts, since one over it is INF or -INF.
        return Double.compare(own, byDefinition) == 0
                || isKnownException
                || (own == byDefinition && BLIND_TO_SIGN_OF_ZERO.contains(symbol.name()))
                || (Double.isFinite(own) && own != 0 && Math.abs(own - byDefinition) <= tolerance * Math.abs(own));
    }

    private static void forEachPoint(double[] values, double[] point, int index, Consumer<double[]> action) {
        if (index == point.length) {
            action.accept(point);
            return;
        }
        for (double value : values) {
            point[index] = value;
            forEachPoint(values, point, index + 1, action);
        }
    }
}
