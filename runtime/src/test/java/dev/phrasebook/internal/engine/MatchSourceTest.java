package dev.phrasebook.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.Limit;
import dev.phrasebook.Phrasebook;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MatchSourceTest {
    private final Phrasebook.Builder builder = Phrasebook.builder().from(Dialect.INFIX);

    /** Returns each match with its position, or the message of a failure. */
    private List<String> find(String pattern, String text) {
        Phrasebook search = builder.find(Phrasebook.standard().pattern(pattern)).build();
        try (Stream<FormulaResult> results = search.results(new ByteArrayInputStream(text.getBytes(UTF_8)), "f")) {
            return results.map(result -> result.expr()
                            .map(match -> result.position() + " "
                                    + Phrasebook.standard().write(match, Format.INFIX))
                            .orElseGet(() -> result.failure().orElseThrow().getMessage()))
                    .toList();
        }
    }

    @Test
    void givesEachMatchInOrderAndNothingForAFormulaWithNone() {
        assertThat(find("?x^2", "a^2 + sin(b^2)\nc^3\n1 / d^2"))
                .containsExactly("f:1:1 a^2", "f:1:11 b^2", "f:3:5 d^2");
    }

    @Test
    void eachOccurrenceOfAConstantHasItsOwnPosition() {
        builder.from(Dialect.AUTO);
        assertThat(find("pi", "<math><apply><plus/><pi/>\n<ci>x</ci><pi/></apply></math>"))
                .containsExactly("f:1:21 pi", "f:2:11 pi");
    }

    @Test
    void aSearchThatRunsOutOfStepsFailsOnlyForThatFormula() {
        builder.limit(Limit.STEPS, 200);
        String longProduct = IntStream.range(0, 20).mapToObj(i -> "v" + i).collect(Collectors.joining(" * "));
        assertThat(find("?a * ?b + sin(?a)", longProduct + " + sin(q)\nx * y + sin(x)"))
                .containsExactly(
                        "f:1:1: matching the pattern goes past the limit of 200 steps; raise it with"
                                + " Phrasebook.builder().limit(Limit.STEPS, ...)",
                        "f:2:1 x * y + sin(x)");
    }

    @Test
    void rulesApplyToTheMatches() {
        builder.rule(Phrasebook.standard().rule("?x^2 -> ?x * ?x"));
        assertThat(find("?x^2", "1 + a^2")).containsExactly("f:1:5 a * a");
    }
}
