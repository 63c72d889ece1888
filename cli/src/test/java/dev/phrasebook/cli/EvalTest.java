package dev.phrasebook.cli;

import static dev.phrasebook.cli.Result.run;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code phrasebook eval}, beyond its case file. */
class EvalTest {
    @ParameterizedTest
    @CsvSource({
        "100, 100",
        "1/3, 0.3333333333333333",
        "2e23, 2e+23",
        "1e20, 1e+20",
        "-1.5e-7, -1.5e-7",
        "0, 0",
        "-0.0, -0",
        "1/0, INF",
        "-1/0, -INF",
        "0/0, NaN",
        "1 < 2, true"
    })
    void printsAValueAsItCanBeGivenAgain(String formula, String printed) {
        assertThat(run("", "eval", "-e", formula)).isEqualTo(new Result(0, printed + "\n", ""));
        assertThat(run("", "eval", "--set", "v=" + printed, "-e", "v").out()).isEqualTo(printed + "\n");
    }

    @Test
    void aValueMayBeAFormulaOrALambda() {
        assertThat(run(
                                "",
                                "eval",
                                "--set",
                                "a=true",
                                "--set",
                                "a=3",
                                "--set",
                                "f=lambda(x, x == 6)",
                                "--set",
                                "t=2 * a",
                                "--time",
                                "t",
                                "--from",
                                "sbml-infix",
                                "-e",
                                "f(time)")
                        .out())
                .isEqualTo("true\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x|NAME=VALUE", "=1|NAME=VALUE", "x=1,5|as in 1.5", "x=abc|'abc'", "x=|expected a number"})
    void aBadValueIsBadUsage(String assignment, String words) {
        Result result = run("", "eval", "--set", assignment, "-e", "1");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(words);
    }

    @Test
    void aRefusalIsLocatedAndKeepsWhatCameBefore() {
        String lines = "1 + 1\n  y\n2x\nsum(k, k, 1, 4)\n3\n";
        assertThat(run(lines, "eval", "--from", "infix"))
                .isEqualTo(new Result(
                        1, "2\n", "<stdin>:2:3: no value is given for 'y'; give each with --set NAME=VALUE\n"));
        Result all = run(lines, "eval", "--from", "infix", "--keep-going", "--max-steps", 3);
        assertThat(all.status()).isEqualTo(1);
        assertThat(all.out()).isEqualTo("2\nfailed\nfailed\nfailed\n3\n");
        assertThat(all.err()).hasLineCount(3).contains("<stdin>:4:1: ", "limit of 3 steps; raise it with --max-steps");
    }

    @Test
    void labelsSayWhoseValueItIs() {
        assertThat(run("<rule variable='k'><math><cn>2</cn></math></rule>", "eval", "--label")
                        .out())
                .isEqualTo("rule[k]\t2\n");
    }
}
