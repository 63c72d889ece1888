package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            dictionary     |                                 | name what to do: new, show or compare
            find           | x --to binary                   | find prints a line for each match, and binary has no lines
            find           | x --to html                     | find prints a line for each match, and html has no lines
            find           | x --to java                     | find prints a line for each match, and java has no lines
            convert        | --to json --from java           | java is only written, and cannot be read; use it with --to
            convert        | --to java --label               | --label needs one line a formula, so it goes with none of --embed, --pretty, binary and java
            convert        | --to mathml --label --pretty    | --label needs one line a formula, so it goes with none of --embed, --pretty, binary and java
            eval           | --derivative ' '                | --derivative takes the bare name of one variable; for two, write --derivative x --derivative y
            eval           | --derivative `x`                | --derivative takes the bare name of one variable; for two, write --derivative x --derivative y
            eval           | --zzz                           | Unknown option: '--zzz'
            edit           | --in-place -e <ci>x</ci>        | --in-place changes files, and <expression> is none
            dictionary new | a-b --base urn:a -e c=1         | 'a-b' cannot name a dictionary; use letters, digits and _
            dictionary new | d --base urn:a -e ' '           | -e needs a definition, such as 'hill(s, k) = s / (k + s)'
            dictionary new | d --base relative -e c=1        | --base needs a whole URL with no #, such as http://example.org/cd
            dictionary new | d --base urn:a#b -e c=1         | --base needs a whole URL with no #, such as http://example.org/cd
            dictionary new | d --base :a -e c=1              | --base is no URL: Expected scheme name at index 0: :a
            """)
    void badUsageNamesTheCommandAndItsHelp(String command, String arguments, String message) {
        String name = "phrasebook " + command;
        assertThat(Result.run("", Result.wordsOf(command + " " + (arguments == null ? "" : arguments))))
                .isEqualTo(new Result(2, "", name + ": " + message + "\nTry '" + name + " --help'.\n"));
    }

    @Test
    void helpReachesTheCommandsOfDictionary() {
        assertThat(Result.run("", "help", "dictionary", "new").out()).startsWith("Usage: phrasebook dictionary new ");
    }

    static Stream<Arguments> unexpectedFailures() {
        return Stream.of(
                Arguments.of(
                        new OutOfMemoryError(),
                        "a formula goes past the limit of Java's memory; raise it with JAVA_OPTS=-Xmx4g, or lower --max-nodes"),
                Arguments.of(
                        new StackOverflowError(), "a formula goes past the limit of Java's stack; lower --max-depth"),
                Arguments.of(
                        new IllegalStateException("bug"),
                        "internal error; please report it with the input: java.lang.IllegalStateException: bug"));
    }

    @ParameterizedTest
    @MethodSource("unexpectedFailures")
    void anUnexpectedFailureIsOneLineWithNoStackTrace(Throwable failure, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) {
                if (failure instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) failure;
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(new Console(InputStream.nullInputStream(), failing, err), "eval", "-e", "1"))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).isEqualTo("phrasebook: " + message + "\n");
    }
}
