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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --derivative time --set time=3 --from sbml-infix -e time^2                   | 6
            --derivative t --time t --set t=3              --from sbml-infix -e time^2   | 6
            --derivative time --time t --set t=3 --from sbml-infix -e time^2             | 0
            --derivative x --rule y->x --set x=3 -e x*y                                  | 6
            --derivative x --set f=lambda(u,k*u) --set k=7 -e sum(f(x),k,1,2)            | 14
            --derivative pi -e 2*pi+y                                                    | 2
            """)
    void aDerivativeSeesTheTimeTheRulesAndTheFunctions(String options, String value) {
        assertThat(run("", (Object[]) ("eval " + options).split(" +", -1))).isEqualTo(new Result(0, value + "\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x   | 2 * factorial(x) | 1 | <expression>:1:1: no derivative is known for integer1.factorial
            x   | f(x)             | 1 | <expression>:1:1: no function is named 'f'; define it with --set
            x   | diff(x^2, x)     | 1 | <expression>:1:1: no numeric meaning is known for calculus1.diff
            x,y | x * y            | 2 | for two, write --derivative x --derivative y
            """)
    void aDerivativeWithNoValueSaysWhy(String variable, String formula, int status, String message) {
        Result result = run("", "eval", "--derivative", variable, "--set", "x=2", "-e", formula);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err()).contains(message);
    }

    @Test
    void functionsAreHeldToTheLimitsBeforeTheyAreWrittenOutForADerivative() {
        StringBuilder command = new StringBuilder("eval --derivative x --set x=1 -e f40(x) --set f0=lambda(u,sin(u))");
        for (int i = 0; i < 40; i++) {
            command.append(" --set f%d=lambda(u,f%2$d(f%2$d(u)))".formatted(i + 1, i));
        }
        assertThat(run("", (Object[]) command.toString().split(" ", -1)).err()).contains("raise it with --max-nodes");
        assertThat(run("", "eval", "--derivative", "x", "--set", "f=lambda(u, f(u))", "-e", "f(x)"))
                .isEqualTo(new Result(1, "", "<expression>:1:1: the definitions go round in a circle: f -> f\n"));
    }

    @Test
    void labelsSayWhoseValueItIs() {
        assertThat(run("<rule variable='k'><math><cn>2</cn></math></rule>", "eval", "--label")
                        .out())
                .isEqualTo("rule[k]\t2\n");
    }

    @Test
    void aVariableThatIsSetToFalseIsATruthValue() {
        assertThat(Result.run("", "eval", "--set", "p=1>2", "-e", "p", "-e", "piecewise(1, p, 2)"))
                .isEqualTo(new Result(0, "false\n2\n", ""));
    }
}
