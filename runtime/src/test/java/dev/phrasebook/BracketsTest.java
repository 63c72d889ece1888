package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every pair of operators, in both operand positions. A row is the outer operator, and each mark says
 * whether the inner one of that column gets brackets.
 */
class BracketsTest {
    private static final List<String> INNER = List.of(
            "$a + $b",
            "$a - $b",
            "-$a",
            "$a*$b",
            "remainder($a, $b)",
            "$a/$b",
            "$a^$b",
            "factorial($a)",
            "sin($a)",
            "sum($D, lambda[$k -> $k])",
            "union($a, $b)",
            "intersect($a, $b)",
            "setdiff($a, $b)",
            "$a = $b",
            "not($a)",
            "$a and $b",
            "$a or $b",
            "$a ==> $b",
            "forall[$k -> $a]",
            "lambda[$k -> $a]");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            #                       +-n*m/^!fS uid=~aoiAL
            X + $z                | .......... BBBBBBBBBB
            $z + X                | .......... BBBB.BBB.B
            X - $z                | .......... BBBBBBBBBB
            $z - X                | BBB....... BBBB.BBB.B
            -X                    | BBB.B..... BBBB.BBB.B
            X*$z                  | BB..B....B BBBBBBBBBB
            $z*X                  | BBB.B..... BBBB.BBB.B
            remainder(X, $z)      | BBBBB....B BBBBBBBBBB
            remainder($z, X)      | BBBBB..... BBBB.BBB.B
            X/$z                  | .......... ..........
            $z/X                  | .......... ..........
            X^$z                  | BBBBBBBB.B BBBBBBBBBB
            $z^X                  | .......... ..........
            factorial(X)          | BBBBBBBB.B BBBBBBBBBB
            sin(X)                | .......... ..........
            sum($E, lambda[$j->X])| BBB....... BBBB.BBB.B
            union(X, $z)          | .......... .BBBBBBBBB
            union($z, X)          | ..B....... .BBB.BBB.B
            intersect(X, $z)      | .......... B.BBBBBBBB
            intersect($z, X)      | ..B....... B.BB.BBB.B
            setdiff(X, $z)        | .......... BBBBBBBBBB
            setdiff($z, X)        | ..B....... BBBB.BBB.B
            X = $z                | .......... ...BBBBBBB
            $z = X                | .......... ...B.BBB.B
            not(X)                | BBBBB..... BBBB.BBB.B
            X and $z              | .......... ......BBBB
            $z and X              | .......... ......BB.B
            X or $z               | .......... .......BBB
            $z or X               | .......... .......B.B
            X ==> $z              | .......... .......BBB
            $z ==> X              | .......... .......B.B
            forall[$j -> X]       | .......... ..........
            lambda[$j -> X]       | .......... ..........
            """)
    void everyPair(String outer, String marks) {
        StringBuilder actual = new StringBuilder();
        for (String inner : INNER) {
            long added = brackets(outer.replace("X", "(" + inner + ")"))
                    - brackets(outer.replace("X", "$y"))
                    - brackets(inner);
            actual.append(added == 0 ? '.' : 'B');
        }
        assertThat(actual.toString()).isEqualTo(marks.replace(" ", ""));
    }

    /** Both outputs print one tree, so they must agree. */
    private static long brackets(String popcorn) {
        Expr<?> expr = Terms.popcorn(popcorn);
        long inLatex = Pattern.compile("\\\\left\\(")
                .matcher(Phrasebook.standard().write(expr, Format.LATEX))
                .results()
                .count();
        assertThat(Pattern.compile(">\\(</mo>")
                        .matcher(Phrasebook.standard().write(expr, Format.PRESENTATION))
                        .results())
                .hasSize((int) inLatex);
        return inLatex;
    }
}
