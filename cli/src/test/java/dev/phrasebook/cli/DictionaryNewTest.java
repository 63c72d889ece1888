package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.DictionaryFiles;
import dev.phrasebook.processor.SymbolDescription;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryNewTest {
    @TempDir
    Path folder;

    private Result create(String lines) {
        return Result.run(
                "",
                "dictionary",
                "new",
                "d",
                "--base",
                "http://example.org/a&b",
                "--folder",
                folder,
                "-e",
                lines.replace(';', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            f(s, k) = s / (k + s)                                   # (arithmetic s, arithmetic k) -> arithmetic
            f(x, p) = 0 < x < 1 && p                                # (arithmetic x, truth p) -> truth
            f(x, S) = set1.in(x, S)                                 # (unknown x, set S) -> truth
            f(g, x) = g(x) + 1                                      # (function g, unknown x) -> arithmetic
            f(c, x) = piecewise(x, c, 0)                            # (truth c, arithmetic x) -> arithmetic
            f(a, b) = max(a, b)                                     # (arithmetic a, arithmetic b) -> arithmetic
            f(x) = g(x); g(y) = d.h(y); d.h(z) = z > c; c = 2       # (arithmetic x) -> truth
            f(pi) = gcd(pi); gcd(p) = !p                            # (truth pi) -> truth
            f(abs) = abs(-2)                                        # (function abs) -> unknown
            f = 8.314                                               # arithmetic
            """)
    void infersSorts(String lines, String signature) throws IOException {
        assertThat(create(lines)).isEqualTo(new Result(0, "", ""));
        SymbolDescription first = DictionaryFiles.describe(
                        List.of(folder.resolve("d.ocd")), List.of(), Assertions::fail)
                .get(0)
                .symbols()
                .get(0);
        assertThat(first.signature()).isEqualTo(signature);
        assertThat(first.definition()).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            c = 1; f(x) = x + y     # <definitions>:2:13: 'y' is unknown here
            f(x) = (x               # <definitions>:1:8: this bracket is never closed
            f(x, x) = 1             # <definitions>:1:3: the arguments on the left must be distinct names
            x + 1                   # <definitions>:1:1: expected a definition
            other.f(x) = 1          # <definitions>:1:1: expected a definition
            c = 1;c = 2             # <definitions>:2:1: 'c' is defined twice
            f(x) = x + true         # wrong sort
            f(x) = g(x, x); g(x) = x # takes 1 argument, not 2
            f(x) = g(x); g(x) = f(x) # circle: d.f -> d.g -> d.f
            """)
    void aMistakeWritesNothing(String lines, String message) {
        Result result = create(lines);
        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStandardDictionaryOfTheSameNameKeepsItsSymbols() {
        Result.run(
                "",
                "dictionary",
                "new",
                "arith1",
                "--base",
                "urn:b",
                "--folder",
                folder,
                "-e",
                "times(a, b) = a + b\nsquare(x) = x * x");
        assertThat(Result.run("", "eval", "--dictionary", folder.resolve("arith1.ocd"), "-e", "arith1.square(3)"))
                .isEqualTo(new Result(0, "9\n", ""));
    }

    @Test
    void overwritesNothing() throws IOException {
        Files.writeString(folder.resolve("d.sts"), "mine");
        assertThat(create("c = 1").err()).contains("d.sts exists");
        assertThat(folder.resolve("d.sts")).hasContent("mine");
        assertThat(folder.resolve("d.ocd")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"d.ocd, omcd2.rng", "d.sts, omcdsig2.rng"})
    void theSocietysSchemasTakeTheFiles(String file, String schema) throws Exception {
        Path schemas = Path.of("../../shared/corpus/schemas");
        Assumptions.assumeTrue(Files.isDirectory(schemas) && Files.isExecutable(Path.of("/usr/bin/xmllint")));
        create("f(g, x, S) = g(x) < 1e-3 && set1.in(x, S); c = 2.5; z() = c");
        Process validator = new ProcessBuilder(
                        "xmllint",
                        "--noout",
                        "--relaxng",
                        schemas.resolve(schema).toString(),
                        folder.resolve(file).toString())
                .redirectErrorStream(true)
                .start();
        assertThat(validator.getInputStream()).asString(StandardCharsets.UTF_8).endsWith(" validates\n");
    }

    @Test
    void aFolderThatDoesNotExistIsNotCreated() {
        Path missing = folder.resolve("missing");
        assertThat(Result.run("", "dictionary", "new", "d", "--base", "urn:b", "--folder", missing, "-e", "c = 1"))
                .isEqualTo(new Result(
                        1,
                        "",
                        "phrasebook: cannot write " + missing.resolve("d.ocd") + ": its folder does not exist\n"));
    }
}
