package dev.phrasebook.cli;

import static dev.phrasebook.cli.Result.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command must not silently ignore a name, or merge two different names into one. */
final class LostMeaningTest {
    private static final String MULTI =
            "<math xmlns='http://www.w3.org/1998/Math/MathML' xmlns:m='urn:multi'><apply><minus/><ci>a</ci><ci m:kind='sum'>a</ci></apply></math>\n";
    private static final String TIMES =
            "<apply><minus/><csymbol definitionURL='http://www.sbml.org/sbml/symbols/time'>t</csymbol><ci>time</ci></apply>\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "convert --to infix",
                "convert --to sbml-infix",
                "convert --to latex",
                "convert --to presentation",
                "convert --to html",
                "convert --embed --to presentation",
                "eval --set a=1"
            })
    void aDroppedAttributeIsNamedOnceAtItsFirstFormula(String command) {
        Result result = run(MULTI.repeat(3_000), (Object[]) command.split(" ", -1));

        assertThat(result.status()).isZero();
        assertThat(result.err().lines())
                .singleElement()
                .asString()
                .startsWith("<stdin>:1:")
                .contains("drops the attribute 'm:kind'");
    }

    @Test
    void aFormatThatKeepsItSaysNothing() {
        assertThat(run(MULTI, "convert", "--to", "mathml2").err()).isEmpty();
    }

    @Test
    void sbmlsTimeMergesWithAVariableOnlyAfterAWarningOrOnRequest() {
        assertThat(run(TIMES.repeat(2), "eval", "--set", "time=2").err().lines())
                .singleElement()
                .asString()
                .endsWith("--time");
        assertThat(run(TIMES, "eval", "--set", "time=2", "--time", "time")).isEqualTo(new Result(0, "0\n", ""));
        assertThat(run(TIMES, "eval", "--set", "time=2", "--set", "t=5", "--time", "t"))
                .isEqualTo(new Result(0, "3\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            pi=3;x=2*pi                                # x + pi        # 9
            f=lambda(x, x * pi);pi=3                   # f(2)          # 6
            abs=lambda(x, 2 * abs(x))                  # abs(-2)       # 4
            max=5                                      # max(1, max)   # 5
            not=4;and=1                                # not - and     # 3
            true=0                                     # true + 1      # 1
            f=1;f=lambda(x, x + 1)                     # lambda(g, g(1))(f) # 2
            p=true;p=lambda(x, x + 1)                  # p(1)          # 2
            gcd=lambda(a, b, a + b);gcd=1              # gcd(4, 6)     # 2
            """)
    void aNameThatIsSetIsTheUsersAndItsLastSettingCounts(String settings, String formula, String value) {
        List<String> arguments = new ArrayList<>(List.of("eval", "-e", formula));
        Stream.of(settings.split(";", -1)).forEach(setting -> arguments.addAll(List.of("--set", setting)));

        assertThat(run("", arguments.toArray())).isEqualTo(new Result(0, value + "\n", ""));
    }

    @Test
    void aFunctionThatIsSetToANumberIsGone() {
        assertThat(run("", "eval", "--set", "f=lambda(x, x)", "--set", "f=2", "-e", "f(1)")
                        .err())
                .contains("no function is named 'f'");
    }

    @Test
    void aListAfterTheOptionIsInfixAndItsRemedyWorks() {
        assertThat(run("", "convert", "--to", "popcorn", "-e", "[1,2]").err()).contains("list1.list(a, b)");
        assertThat(run("", "convert", "--to", "popcorn", "-e", "list1.list(1, 2)")
                        .out())
                .isEqualTo("[1, 2]\n");
    }
}
