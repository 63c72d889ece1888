package dev.phrasebook.internal.openmath.popcorn;

import static dev.phrasebook.internal.core.ReaderFixtures.contextWith;
import static dev.phrasebook.internal.core.ReaderFixtures.outcomesOf;
import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.model.Literals;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PopcornReaderTest {
    private static List<Object> read(String text, Limits limits) throws IOException {
        return outcomesOf(new PopcornReader(DecodedText.of(text), contextWith(limits)));
    }

    private static List<Object> read(String text) throws IOException {
        return read(text, Limits.STANDARD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            0x1F                                 | 31
            -0xff                                | -255
            -0f4004000000000000                  | -2.5
            binomial                             | combinat1.binomial
            /* a */ 1 /* * / */ /**/ + 2 /* b */ | arith1.plus(1, 2)
            1 + 2 + 3 - 4                        | arith1.minus(arith1.plus(1, 2, 3), 4)
            (1 + 2) + 3                          | arith1.plus(arith1.plus(1, 2), 3)
            2^3^4                                | arith1.power(2, arith1.power(3, 4))
            -2^3                                 | arith1.unary_minus(arith1.power(2, 3))
            -2*3                                 | arith1.times(-2, 3)
            -$a*$b                               | arith1.unary_minus(arith1.times($a, $b))
            2^-$a*$b                             | arith1.times(arith1.power(2, arith1.unary_minus($a)), $b)
            1//-2^3                              | arith1.power(nums1.rational(1, -2), 3)
            1..2                                 | interval1.interval(1, 2)
            if $a then $b endif                  | prog1.if($a, $b)
            while $a do $b endwhile..1           | interval1.interval(prog1.while($a, $b), 1)
            if.then                              | 'if'.then
            $f(sin($x):a, #a)                    | $f(sin($x), sin($x))
            """)
    void readsShorthandAsItsLongForm(String text, String longForm) throws IOException {
        assertThat(read(text)).containsExactly(popcorn(longForm));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1 + 0x              | 5  | 0x must be followed by hexadecimal digits
            0x1G                | 1  | 0x must be followed by hexadecimal digits
            0f3FF               | 1  | 0f must be followed by 16 hexadecimal digits
            1 < 2 < 3           | 7  | < cannot follow < without brackets; join two relations with and
            1..2..3             | 5  | .. cannot follow .. without brackets
            $a order            | 4  | expected an operator such as *, or ( before an argument, but found 'o'
            1)                  | 2  | expected an operator or the end of the line, but found ')'
            $f(1 2)             | 6  | expected ',' or ')', but found '2'
            if $a else $b endif | 7  | expected 'then', but found 'e'
            <urn:x>sin          | 11 | expected a point and the name of a symbol, but found the end of the line
            x                   | 1  | 'x' is not a well-known symbol; write $x for a variable, or dictionary.name for another symbol
            plus                | 1  | 'plus' is not a well-known symbol; write $plus for a variable, or did you mean arith1.plus?
            binomal             | 1  | 'binomal' is not a well-known symbol; write $binomal for a variable, or did you mean binomial?
            """)
    void aWrongLineIsReportedAndTheNextIsStillRead(String line, int column, String message) throws IOException {
        assertThat(read(line + "\n7")).containsExactly("in:1:" + column + ": " + message, Literals.integer(7));
    }

    @Test
    void commentsAndBracketsMaySpanLines() throws IOException {
        assertThat(read("/* one\n two */\n[1,\n 2]\n3 /* four\n */ + 5"))
                .containsExactly(popcorn("[1, 2]"), popcorn("3 + 5"));
    }

    @Test
    void whatIsNeverClosedIsReportedWhereItOpens() throws IOException {
        assertThat(read("1 + /* two\n3")).containsExactly("in:1:5: this comment is never closed with */");
        assertThat(read("1 + (2\n")).containsExactly("in:1:5: this bracket is never closed; expected ')'");
        assertThat(read("(1\n2"))
                .containsExactly("in:2:1: expected ')' for the bracket opened on line 1, but found '2'");
    }

    @Test
    void tooManyOperandsAreRefusedAsTheyAreRead() throws IOException {
        assertThat(read("[1, 2, 3, 4]", Limits.STANDARD.with(Limit.NODES, 3)))
                .containsExactly(
                        "in:1:1: the formula, with references expanded, goes past the limit of 3 nodes; raise it with --max-nodes");
    }
}
