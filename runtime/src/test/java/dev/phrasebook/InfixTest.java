package dev.phrasebook;

import static dev.phrasebook.math.Maths.*;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading infix: the objects that text gives, and the errors for bad text. The case files have more. */
class InfixTest {
    private static final Phrasebook INFIX =
            Phrasebook.builder().from(Dialect.INFIX).build();
    private static final Phrasebook SBML =
            Phrasebook.builder().from(Dialect.SBML_INFIX).build();

    @Test
    void parseGivesWhatMathsBuilds() {
        var x = numeric("x");
        assertThat(Phrasebook.standard().parse("sin(x)^2\n  + 1")).isEqualTo(plus(power(sin(x), 2), 1));
        assertThat(Phrasebook.standard().parse("limit(integral(x, x), x, ∞)"))
                .isEqualTo(limit(integral(x, x), x, INFINITY));
        assertThat(SBML.parse("LOG(x)")).isEqualTo(log10(x));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        infix      # a < b < c            # <apply><lt/><ci>a</ci><ci>b</ci><ci>c</ci></apply>
        infix      # -2^2                 # <apply><minus/><apply><power/><cn>2</cn><cn>2</cn></apply></apply>
        infix      # -2.5e3               # <cn type="e-notation">-2.5<sep/>3</cn>
        infix      # root(3, a)           # <apply><root/><degree><cn>3</cn></degree><ci>a</ci></apply>
        infix      # log(2, a)            # <apply><log/><logbase><cn>2</cn></logbase><ci>a</ci></apply>
        infix      # max(a, b)            # <apply><max/><ci>a</ci><ci>b</ci></apply>
        infix      # piecewise(1, p, 2)   # <piecewise><piece><cn>1</cn><ci>p</ci></piece><otherwise><cn>2</cn></otherwise></piecewise>
        infix      # diff(y, x, 2)        # <apply><diff/><bvar><ci>x</ci><degree><cn>2</cn></degree></bvar><ci>y</ci></apply>
        infix      # exists(x, y, x = y)  # <apply><exists/><bvar><ci>x</ci></bvar><bvar><ci>y</ci></bvar><apply><eq/><ci>x</ci><ci>y</ci></apply></apply>
        sbml-infix # p || q && r          # <apply><and/><apply><or/><ci>p</ci><ci>q</ci></apply><ci>r</ci></apply>
        sbml-infix # (1/2)                # <cn type="rational">1<sep/>2</cn>
        sbml-infix # a % b                # <apply><rem/><ci>a</ci><ci>b</ci></apply>
        sbml-infix # lambda(Time, Time)   # <lambda><bvar><ci>Time</ci></bvar><ci>Time</ci></lambda>
        """)
    void givesTheObjectOfItsMathml(String dialect, String text, String mathml) {
        Expr<?> expected = Phrasebook.standard().read(Terms.math(mathml));
        Format format = dialect.equals("infix") ? Format.INFIX : Format.SBML_INFIX;
        assertThat(reader(dialect).parse(text)).isEqualTo(expected);
        assertThat(Terms.through(INFIX, expected, format)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        infix      # 1 + 2x          # 6 # expected an operator   # write * for a product
        infix      # a (b + c) d     # 11 # expected an operator   # write * for a product
        infix      # 1,5             # 2 # found ','              # as in 1.5
        infix      # sin(1,5)        # 1 # takes 1 argument, not 2 # as in 1.5
        infix      # 1 + log(x)      # 5 # has no base            # log10
        infix      # a * (b + (c)    # 5 # never closed           # expected ')'
        infix      # a + b)          # 6 # found ')'              # never opened
        infix      # 2 * root()      # 5 # 1 or 2 arguments, not 0 # root(degree, x)
        infix      # sin($x)         # 5 # expected a number      # Dialect.POPCORN
        infix      # sin x           # 5 # found 'x'              # sin(x)
        infix      # a +             # 4 # expected a number      # the end of the
        infix      # n!              # 2 # found '!'              # factorial(n)
        infix      # x²              # 2 # found '²'              # x^2
        infix      # \\frac{a}{b}    # 1 # expected a number      # LaTeX
        infix      # sum(k, 2, 1, n) # 1 # must be a variable     # sum(E, k, from, to)
        infix      # `a + b          # 1 # quote                  # never closed
        infix      # a mod b         # 3 # expected an operator   # % for a remainder
        infix      # a => b          # 4 # found '>'              # >=
        infix      # a := b          # 3 # found ':'              # ==
        infix      # y'              # 2 # expected an operator   # diff(y, x)
        sbml-infix # a =< b          # 3 # found '='              # <=
        sbml-infix # <?xml           # 1 # found '<'              # XML is not sbml-infix
        sbml-infix # a ** 2          # 3 # found '*'              # spells this operator ^
        sbml-infix # a = b           # 3 # found '='              # spells this operator ==
        sbml-infix # delay(x)        # 1 # delay takes 2          # not 1
        sbml-infix # 2 * α           # 5 # found 'α'              # only ASCII
        """)
    void badTextGetsItsPlaceAndARemedy(String dialect, String text, int column, String fault, String remedy) {
        assertThatThrownBy(() -> Terms.readAll(reader(dialect), ("a\n\n" + text + "\nb + c\n").getBytes(UTF_8)))
                .hasMessageStartingWith("input:3:" + column + ": ")
                .hasMessageContainingAll(fault, remedy);
    }

    @Test
    void readingContinuesAfterABadLine() {
        List<PhrasebookException> failures = new ArrayList<>();
        Phrasebook going = Phrasebook.builder()
                .from(Dialect.INFIX)
                .keepGoing(failures::add)
                .build();
        List<Expr<?>> read = Terms.readAll(going, "(a + b\nc\n2x\nmax(d,\n  e)\n".getBytes(UTF_8));
        assertThat(failures).extracting(failure -> failure.position().line()).containsExactly(1, 3);
        assertThat(read).hasSize(4).contains(any("c"), max(any("d"), any("e")));
        assertThat(Terms.through(INFIX, read.get(0), Format.INFIX)).isEqualTo(read.get(0));
    }

    @Test
    void anUnclosedBracketReportsTheLastLineRead() {
        assertThatThrownBy(() -> INFIX.read("k * (a\n- b\n- c\n\nx"))
                .hasMessageStartingWith("<string>:1:5")
                .hasMessageEndingWith("read on to line 3");
        assertThatThrownBy(() -> INFIX.read("k * (a\n\n")).hasMessageEndingWith("expected ')'");
    }

    @Test
    void aRefusalNamesTheOtherDialectIfThatHelps() {
        assertThatThrownBy(() -> INFIX.write(SBML.parse("delay(x, 1)"), Format.INFIX))
                .hasMessageContaining("write sbml-infix, or popcorn");
        assertThatThrownBy(() -> INFIX.write(gcd(4, 6), Format.SBML_INFIX))
                .hasMessageContaining("write infix, or popcorn");
        assertThatThrownBy(() -> INFIX.write(string("s"), Format.SBML_INFIX)).hasMessageContaining("write popcorn");
    }

    @Test
    void layoutAndEncodingChangeNothing() {
        String untidy = "\r\n a\u00A0+\u202Fb \r\n\r\n\u00A0\r\n\tsin(\u2009x)";
        for (Phrasebook reader : List.of(INFIX, SBML)) {
            List<Expr<?>> clean = Terms.readAll(reader, "a + b\nsin(x)\n".getBytes(UTF_8));
            assertThat(clean).hasSize(2);
            assertThat(Terms.readAll(reader, ("\uFEFF" + untidy).getBytes(UTF_8)))
                    .isEqualTo(clean);
            assertThat(Terms.readAll(reader, untidy.replace("\n", "").getBytes(UTF_16)))
                    .isEqualTo(clean);
        }
    }

    @Test
    void aLongSumIsOneApplication() {
        String text = IntStream.range(0, 500_000).mapToObj(i -> "x" + i).collect(joining(" + "));
        Expr<?> sum = INFIX.read(text);
        assertThat(sum.children().size()).isEqualTo(500_001);
        assertThat(INFIX.write(sum, Format.INFIX).equals(text)).isTrue();
    }

    @Test
    void whatIsLeftOutIsReportedOnce() {
        List<Diagnostic> warnings = new ArrayList<>();
        Phrasebook writer = Phrasebook.builder().onWarning(warnings::add).build();
        Expr<?> amounts = SBML.parse("3 mole + 2 mole");
        assertThat(writer.write(amounts, Format.SBML_INFIX)).isEqualTo("3 mole + 2 mole");
        assertThat(warnings).isEmpty();
        assertThat(writer.write(amounts, Format.INFIX)).isEqualTo("3 + 2");
        assertThat(warnings).singleElement().asString().contains("units");
    }

    @Test
    void aDictionaryThatIsAddedGivesItsBase() {
        Phrasebook own = Phrasebook.builder()
                .dictionary(ContentDictionary.builder("http://example.org/cd", "shapes")
                        .declare("area", "application", "(unknown shape) -> arithmetic", "")
                        .build())
                .build();
        Expr<?> area = Exprs.apply(Exprs.symbol("http://example.org/cd", "shapes", "area"), any("s"));
        assertThat(own.parse("shapes.area(s)")).isEqualTo(area);
        assertThat(own.write(area, Format.INFIX)).isEqualTo("shapes.area(s)");
        assertThatThrownBy(() -> INFIX.write(area, Format.INFIX)).hasMessageContainingAll("cannot say", "popcorn");
    }

    private static Phrasebook reader(String dialect) {
        return dialect.equals("infix") ? INFIX : SBML;
    }
}
