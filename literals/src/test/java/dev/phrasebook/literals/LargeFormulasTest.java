package dev.phrasebook.literals;

import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.phrasebook.LimitException;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every formula within the limit of nodes and levels compiles, whatever its shape. */
class LargeFormulasTest {
    /** The most parameters that an instance method can have. */
    private static final int PARAMETERS = 254;

    @TempDir
    private Path folder;

    /** Joins copies of the text, with each {@code #} replaced by the number of its copy. */
    private static String copies(int count, String text, String between) {
        return IntStream.range(0, count)
                .mapToObj(i -> text.replace("#", String.valueOf(i)))
                .collect(joining(between));
    }

    private static Arguments shape(String name, IntFunction<String> ofLength) {
        return argumentSet(name, ofLength);
    }

    static Stream<Arguments> shapes() {
        String all = copies(PARAMETERS, "p#", "+");
        return Stream.of(
                shape("sums with one stem", n -> copies(n, "sum(k#*p0,k#,1,2)", "+")),
                shape("sums with no parameter", n -> copies(n, "sum(k#,k#,1,2)", "+")),
                shape("sums over one name", n -> copies(n, "sum(k*p0,k,1,2)", "+")),
                shape("nested sums", n -> "sum(".repeat(n) + all + copies(n, ",k#_,1,2)", "")),
                shape("nested lambdas", n -> copies(n, "lambda(k#,", "") + all + ")".repeat(n)),
                shape("a lambda of many variables", n -> "lambda(" + copies(n, "k#", ",") + ",p0)"),
                shape("many variables over many parameters", n -> "lambda(" + copies(n, "k#_", ",") + "," + all + ")"),
                shape("derivatives", n -> copies(n, "diff(p0,t#)", "+")),
                shape("calls", n -> "lambda(f," + "f(".repeat(n) + "p0" + ")".repeat(n) + ")"),
                shape("powers", n -> "p0^".repeat(n) + "p1"),
                shape("cases", n -> "piecewise(" + copies(n, "p0,p1<#", ",") + ")"),
                shape("a chain", n -> copies(n, "#", "<")),
                shape(
                        "the dearest nodes after the longest declarations",
                        n -> "lambda(" + copies(250, "k#_", ",") + ",p253" + copies(n, "+1000000000000000000#", "")
                                + ")"));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void theLargestFormulaOfAShapeIsWhatParsingGives(IntFunction<String> ofLength) throws Exception {
        String formula = largest(ofLength);
        Object[] arguments =
                IntStream.range(0, PARAMETERS).mapToObj(i -> numeric("p" + i)).toArray();

        assertThat(compile(formula, PARAMETERS).call("law", arguments)).isEqualTo(parse(formula));
    }

    @Test
    void manyBoundVariablesCaptureNothing() throws Exception {
        String formula = "lambda(k," + copies(600, "k#", ",") + ",`\\\"$L`,k*k1*k2*p0+diff(k3,k600))";
        Compiled laws = compile(formula, 1);
        Expr<Sort.Arithmetic> argument = plus(numeric("k"), numeric("k1"), numeric("k11"));

        Expr<?> built = (Expr<?>) laws.call("law", argument);

        assertThat(built.freeVariables()).containsExactlyInAnyOrder("k", "k1", "k11", "k600");
        assertThat(built.equalsUpToRenaming(parse(formula).substitute(numeric("p0"), argument)))
                .isTrue();
    }

    private Compiled compile(String formula, int parameters) {
        Compiled laws = Compiled.of(
                folder,
                "@SuppressWarnings(\"unused\") interface Laws { @Infix(\"%s\") Expr<?> law(%s); }"
                        .formatted(
                                formula.replace("\\", "\\\\").replace("\"", "\\\""),
                                copies(parameters, "Expr<? extends Arithmetic> p#", ", ")));
        assertThat(laws.messages()).isEmpty();
        return laws;
    }

    /** Finds the longest formula within the limits, by bisection. An annotation's text is limited too. */
    private static String largest(IntFunction<String> ofLength) {
        int length = 2;
        for (int step = 2048; step > 0; step /= 2) {
            String text = ofLength.apply(length + step);
            if (text.length() < 65_535 && isWithinLimits(text)) {
                length += step;
            }
        }
        return ofLength.apply(length);
    }

    private static boolean isWithinLimits(String text) {
        try {
            Expr<?> formula = parse(text);
            return formula.size() <= 3_000 && formula.depth() <= 500;
        } catch (LimitException tooDeep) {
            return false;
        }
    }

    private static Expr<?> parse(String text) {
        return Phrasebook.standard().parse(text);
    }
}
