package dev.phrasebook.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SortCheckerTest {
    private static List<String> findings(Dialect dialect, String text) {
        List<String> findings = new ArrayList<>();
        Phrasebook.builder()
                .from(dialect)
                .build()
                .check(
                        new ByteArrayInputStream(text.getBytes(UTF_8)),
                        "f",
                        finding -> findings.add(finding.toString()));
        return findings;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            1 < (a < b) < 3              # 6  # argument 2 of relation1.lt is a truth value, but must be arithmetic
            sum(k < 1, k, 1, 3)          # 5  # in sum, the term is a truth value, but must be arithmetic
            integral(x, x, 0, 1 < 2)     # 19 # in integral, the upper end is a truth value, but must be arithmetic
            diff(x, x, x < 1)            # 12 # in diff, the degree is a truth value, but must be arithmetic
            diff(x < 1, x)               # 6  # in diff, what is differentiated is a truth value, but must be arithmetic
            2 + max(1, true)             # 5  # argument 2 of max is a truth value, but must be arithmetic
            sqrt(x < 1)                  # 6  # argument 1 of sqrt is a truth value, but must be arithmetic
            root(3, x < 1)               # 9  # argument 2 of root is a truth value, but must be arithmetic
            forall(x, x + 1)             # 11 # the body of forall is arithmetic, but must be a truth value
            asin(true)                   # 1  # argument 1 of asin is a truth value, but must be arithmetic
            piecewise(1, p, x < 1)       # 17 # in piecewise, this case, unlike the first, is a truth value, but must be arithmetic
            piecewise(1, 2)              # 14 # in piecewise, the condition is arithmetic, but must be a truth value
            1 + piecewise(x < 1, p)      # 5  # argument 2 of arith1.plus is a truth value, but must be arithmetic
            p && diff(y, t)              # 6  # argument 2 of logic1.and is arithmetic, but must be a truth value
            1 + lambda(x, x < 1)(2)      # 5  # argument 2 of arith1.plus is a truth value, but must be arithmetic
            """)
    void namesWhatWasTyped(String infix, int column, String message) {
        assertThat(findings(Dialect.INFIX, infix)).containsExactly("f:1:" + column + ": wrong sort: " + message);
    }

    @Test
    void aDerivativeInMarkupIsCalledDiff() {
        String markup = "<apply><diff class='a'/><bvar><ci>x</ci><degree><true/></degree></bvar><ci>y</ci></apply>";

        assertThat(findings(Dialect.AUTO, markup))
                .containsExactly("f:1:1: wrong sort: in diff, the degree is a truth value, but must be arithmetic");
    }

    @Test
    void aNumberCannotBeCalled() {
        assertThat(findings(Dialect.AUTO, "<apply><cn>2</cn><ci>x</ci></apply>"))
                .containsExactly("f:1:8: wrong sort: what is called is arithmetic, but must be a function");
    }

    @Test
    void findingsOfEveryKindComeInReadingOrder() {
        assertThat(findings(Dialect.POPCORN, "sin(1 < 2) + sin() + sin(2 < 3)"))
                .extracting(finding -> finding.substring(0, finding.indexOf(' ')))
                .containsExactly("f:1:5:", "f:1:14:", "f:1:26:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "($f + $g)($x)",
                "diff(lambda[$t -> $y])($t)(0)",
                "fns1.left_compose(diff(lambda[$t -> $y])($t), sin)",
                "sum($S, lambda[$k -> lambda[$x -> $x^$k]])",
                "limit(infinity, limit1.null, lambda[$n -> interval1.interval(0, $n)])",
                "fns2.predicate_on_list(relation1.eq, [true, $p, 1 < 2])"
            })
    void ordinaryMathematicsPasses(String popcorn) {
        assertThat(findings(Dialect.POPCORN, popcorn)).isEmpty();
    }
}
