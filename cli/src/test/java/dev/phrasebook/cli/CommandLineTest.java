package dev.phrasebook.cli;

import static dev.phrasebook.cli.Result.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command, as a user meets it. */
class CommandLineTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theReadmesCommands() {
        assertThat(run("", "convert", "--to", "openmath", "../examples/oscillator.cellml")
                        .out()
                        .lines())
                .hasSize(6)
                .allMatch(line -> line.startsWith("<OMOBJ xmlns="));
        assertThat(run("", "convert", "--from", "popcorn", "--to", "mathml", "-e", "sin($x)^2 + 1")
                        .out())
                .contains(
                        "<apply><plus/><apply><power/><apply><sin/><ci>x</ci></apply><cn>2</cn></apply><cn>1</cn></apply>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "convert",
                "convert --to nothing",
                "convert --to json --embed",
                "convert --to json --max-depth 0",
                "convert --to json --prety",
                "convert --from latex --to json",
                "convert --to json -e",
                "convert -e --to json",
                "help conver",
                "convert --label --to binary",
                "convert --label --to json --pretty",
                "convert --label --embed --to mathml",
                "conver"
            })
    void badUsageIsStatusTwo(String arguments) {
        Result result = run("", arguments.isEmpty() ? new Object[0] : arguments.split(" ", -1));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--help");
    }

    @Test
    void helpAndVersion() {
        assertThat(run("", "convert", "--help").out()).contains("--keep-going", "mathml2-carrier", "--max-depth");
        assertThat(run("", "help", "convert")).isEqualTo(run("", "convert", "--help"));
        assertThat(run("", "help")).isEqualTo(run("", "--help"));
        assertThat(run("", "--version").out()).startsWith("phrasebook ");
    }

    @Test
    void theFirstFailureStopsTheRunUnlessItKeepsGoing() {
        String input = "<math><cn>1</cn>\n<sine/><cn>2</cn></math>";
        Result stopped = run(input, "convert", "--to", "popcorn");
        assertThat(stopped.out()).isEqualTo("1\n");
        assertThat(stopped.err()).startsWith("<stdin>:2:1: <sine>").hasLineCount(1);
        Result kept = run(input, "convert", "--to", "popcorn", "--keep-going");
        assertThat(kept.out())
                .contains("1\n<urn:phrasebook:cd>conversion.failed!(\"<stdin>:2:1:")
                .endsWith("\n2\n");
        assertThat(List.of(stopped.status(), kept.status())).containsOnly(1);
    }

    @Test
    void foldersComeOutInNameOrder() throws IOException {
        for (int i = 10; i < 60; i++) {
            write(
                    i / 10 + "/" + i + ".mml",
                    "<math>" + ("<cn>" + i + "</cn>").repeat(i % 7 == 0 ? 30_000 : 1) + "</math>");
        }
        write("notes.xml", "<notes/>");
        write("picture.png", "PNG");
        Result result = run("", "convert", "--to", "popcorn", folder);
        assertThat(result.out().lines().distinct())
                .isEqualTo(IntStream.range(10, 60).mapToObj(String::valueOf).toList());
        assertThat(result.err()).contains("picture.png: warning: skipped").hasLineCount(1);
    }

    @Test
    void aMissingFileOrFormulaIsBadInput() {
        assertThat(run("", "convert", "--to", "json", "absent.xml"))
                .isEqualTo(new Result(1, "", "absent.xml: cannot be read: there is no such file\n"));
        assertThat(run("<notes/>", "convert", "--to", "html").err()).contains("no formula");
    }

    @ParameterizedTest
    @CsvSource({"auto, <OMOBJ>", "infix, sin(x)", "sbml-infix, sin(x)", "popcorn, sin($x)"})
    void anEmptyInputIsToldWhatItsOwnSyntaxExpects(String from, String example) {
        assertThat(run("", "convert", "--from", from, "--to", "json").err()).contains("no formula", example);
    }

    @ParameterizedTest
    @CsvSource({
        "Broken pipe, 0, ''",
        "No space left on device, 1, 'phrasebook: cannot write the output: No space left on device'"
    })
    void aClosedPipeIsQuietAndAFullDiskIsNot(String failure, int status, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(failure);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(
                        new Console(InputStream.nullInputStream(), failing, err),
                        "convert",
                        "--to",
                        "json",
                        "-e",
                        "<cn>1</cn>"))
                .isEqualTo(status);
        assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
    }

    @Test
    void checkUsesADictionaryWithNoCompiling() throws IOException {
        Path dictionary = write(
                "own.ocd",
                "<CD><CDName>own</CDName><CDDefinition><Name>c</Name><Role>constant</Role></CDDefinition></CD>");
        assertThat(run("own.c", "check", "--from", "popcorn").err()).contains("unknown symbol own.c");
        assertThat(run("own.c", "check", "--from", "popcorn", "--dictionary", dictionary))
                .isEqualTo(new Result(0, "", ""));
        Result wrong = run("own.c(1)", "check", "--from", "popcorn", "--dictionary", dictionary);
        assertThat(wrong.status()).isEqualTo(1);
        assertThat(wrong.err()).startsWith("<stdin>:1:1: wrong role");
    }

    @Test
    void symbolsAreFoundByAnyOfTheirNames() {
        assertThat(run("", "symbols", "rem").out())
                .startsWith("integer1.remainder: (arithmetic dividend, arithmetic divisor) -> arithmetic\n")
                .contains("MathML: <rem>", "Java: dev.phrasebook.cd.integer1.Integer1.remainder, or Maths.remainder");
        assertThat(run("", "symbols", "sqrt").out())
                .startsWith("sqrt(radicand)\n")
                .contains("dev.phrasebook.math.Maths.sqrt");
        assertThat(run("", "symbols", "chain").out()).contains("lt(a, b, c, more...)", "a < b < c", "Maths.lt");
        assertThat(run("", "symbols", "multiset1.union").out()).doesNotContain("Maths");
        assertThat(run("", "symbols", "xyzzy").status()).isEqualTo(1);
    }

    @Test
    void typedTextIsInfixUnlessItIsSomethingElse() {
        assertThat(run("", "convert", "--to", "popcorn", "-e", "-sin(x)^2", "-e", " <ci>y</ci>")
                        .out())
                .isEqualTo("-sin($x)^2\n$y\n");
        assertThat(run("", "convert", "--from", "sbml-infix", "--to", "infix", "-e", "log(x)")
                        .out())
                .isEqualTo("log10(x)\n");
        assertThat(run("", "check", "-e", "1 + (a < b)").err()).startsWith("<expression>:1:6: wrong sort");
        assertThat(run("", "convert", "--to", "json", "-e", "sin($x)").err()).contains("use --from popcorn");
        assertThat(run("sin(x)", "convert", "--to", "json").err()).contains("use --from infix");
    }

    @Test
    void messagesNameFlags() {
        assertThat(run("sin($x)", "convert", "--to", "json").err()).contains("use --from popcorn");
        assertThat(run("<ci>long</ci>", "convert", "--to", "json", "--max-token-length", 2)
                        .err())
                .contains("raise it with --max-token-length");
        assertThat(run("own.c", "check", "--from", "popcorn").err()).contains("with --dictionary");
    }

    @Test
    void checkNamesEachUnknownSymbolOnce() throws IOException {
        write("a.pop", "own.c + own.c\nown.c + own.d");
        write("b.pop", "own.d");
        assertThat(run("", "check", "--from", "popcorn", folder).err().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("a.pop:1:1: unknown symbol own.c"),
                        second -> assertThat(second).contains("a.pop:2:9: unknown symbol own.d"));
    }

    @ParameterizedTest
    @CsvSource({
        "my, auto, http://example.org/cd/my.ocd",
        "my, mathml2, http://example.org/cd/my.ocd",
        "my, auto, my.ocd",
        "my, auto, file:my.ocd",
        "other, auto, ../my.ocd",
        "my, auto, http://example.org/my.ocd"
    })
    void aDictionaryServesTheUrlsOfItsFile(String name, String dialect, String url) throws IOException {
        Path dictionary = write(
                "my.ocd",
                "<CD><CDName>" + name
                        + "</CDName><CDDefinition><Name>const</Name><Role>constant</Role></CDDefinition></CD>");
        String symbol = "<csymbol definitionURL='" + url + "#const'/>";
        Object[] check = {"check", "--from", dialect, "--dictionary", dictionary};
        assertThat(run(symbol, check)).isEqualTo(new Result(0, "", ""));
        assertThat(run("<apply>" + symbol + "</apply>", check).err()).contains("wrong role");
        assertThat(run(symbol.replace("#const", "#konst"), check).err()).contains("did you mean", "no such name");
    }

    @Test
    void aMistypedOptionIsNamedBeforeAMissingOne() {
        assertThat(run("", "convert", "--too", "latex").err()).contains("'--too'", "did you mean --to");
        assertThat(run("", "convert").err()).contains("--to is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MathML", "openmath", "mathml_strict", "JSON", "MATHML2"})
    void aSourceFormatMayBeNamedInAnyCase(String format) {
        assertThat(run("<ci>x</ci>", "convert", "--from", format, "--to", "Popcorn"))
                .isEqualTo(new Result(0, "$x\n", ""));
    }

    @Test
    void anExpressionMayLookLikeAnOption() {
        assertThat(run(
                        "",
                        "convert",
                        "-e",
                        "-exp($t)",
                        "--from",
                        "popcorn",
                        "--expression=-$h",
                        "-e",
                        "-1",
                        "--to",
                        "popcorn"))
                .isEqualTo(new Result(0, "-exp($t)\n-$h\n-1\n", ""));
    }

    @Test
    void anExpressionIsTextWhateverEncodingItDeclares() {
        String text = "<?xml version='1.0' encoding='ISO-8859-1'?><math><ci>é</ci></math>";

        assertThat(run("", "convert", "--to", "popcorn", "-e", text).out()).isEqualTo("$é\n");
        assertThat(run("", "convert", "--embed", "--to", "mathml", "-e", text).out())
                .startsWith("<?xml")
                .contains("UTF-8", ">é<");
    }

    @Test
    void aGroupMayNameBundledDictionaries() throws IOException {
        Path group = write("all.cdg", "<CDGroup><CDGroupMember><CDName>arith1</CDName></CDGroupMember></CDGroup>");

        assertThat(run("1 + 2", "check", "--from", "popcorn", "--dictionary", group))
                .isEqualTo(new Result(0, "", ""));
    }
}
