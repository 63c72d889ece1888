package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.DictionaryDescription;
import dev.phrasebook.processor.DictionaryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryChangesTest {
    private static final String OLD = "f(x) = 2 * x; g(x) = f(x)";

    @TempDir
    Path folder;

    private Path version(String name, String lines) throws IOException {
        Path place = Files.createDirectory(folder.resolve(name));
        Result.run("", "dictionary", "new", "d", "--base", "urn:a", "--folder", place, "-e", lines.replace(';', '\n'));
        return place.resolve("d.ocd");
    }

    private static Path edited(Path file, String pattern, String replacement) throws IOException {
        return Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
    }

    private static Result compare(Path older, Path newer) {
        return Result.run("", "dictionary", "compare", older, newer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            f(x) = 2 * x                              # d.g: is gone
            f(x) = 2 * x; g(x) = f(x); h = 1          # d.h: is new; a visitor
            f(x) = 3 * x; g(x) = f(x)                 # d.f: its definition changes from d.f(x) = 2 * x to d.f(x) = 3 * x; stored formulas get other values, also through g
            f(x) = 2 * x; g(x, y) = f(x)              # d.g: its arity changes from 1 to 2
            f(x) = 2 * x; g(x) = f(x) > 0             # d.g: its sorts change from (arithmetic x) -> arithmetic to (arithmetic x) -> truth
            f(x) = 2 * x; g = 1                       # d.g: its role changes from application to constant
            f(y) = 2 * y; g(x) = f(x)                 # d.f: its Java accessors change from x to y
            F(x) = x; f(x) = 2 * x; g(x) = f(x)       # silently get 'F'. To keep them, give it <CDComment>java-name: f</CDComment>
            """)
    void aChangeThatCanBreakIsStatusOne(String lines, String change) throws IOException {
        Result result = compare(version("old", OLD), version("new", lines));
        assertThat(result.out()).contains(change);
        assertThat(result.status()).isEqualTo(1);
    }

    @Test
    void aNewBaseIsSaidOnce() throws IOException {
        assertThat(compare(version("old", OLD), edited(version("new", OLD), "urn:a", "urn:b"))
                        .out())
                .hasLineCount(1)
                .startsWith("d: its base changes from urn:a to urn:b");
    }

    @Test
    void otherVariablesDescriptionsAndOrderChangeNothing() throws IOException {
        Path newer = edited(version("new", "g(x) = f(x); f(x) = 2*x"), "OMV name=\"x\"", "OMV name=\"y\"");
        assertThat(compare(version("old", OLD), newer)).isEqualTo(new Result(0, "", ""));
    }

    @Test
    void aDefinitionMayBeGainedButNotLost() throws IOException {
        Path with = version("with", OLD);
        Path without = edited(version("without", OLD), " kind=\"defining\"", "");
        assertThat(compare(without, with))
                .satisfies(
                        gained -> assertThat(gained.out()).contains("gains"),
                        gained -> assertThat(gained.status()).isZero());
        assertThat(compare(with, without))
                .satisfies(
                        lost -> assertThat(lost.out()).contains("to none"),
                        lost -> assertThat(lost.status()).isOne());
    }

    /** Returns a dictionary with one symbol, f, that has no role and no definition. */
    private DictionaryDescription described(String name, String argumentType) throws IOException {
        Path place = Files.createTempDirectory(folder, name);
        Files.writeString(place.resolve(name + ".sts"), """
                <CDSignatures type='sts' cd='%s'><Signature name='f'><OMOBJ>
                <OMA><OMS cd='sts' name='mapsto'/>%s<OMS cd='sts' name='Object'/></OMA>
                </OMOBJ></Signature></CDSignatures>""".formatted(name, argumentType));
        Path file = Files.writeString(
                place.resolve(name + ".ocd"),
                "<CD><CDName>" + name
                        + "</CDName><CDBase>urn:a</CDBase><CDDefinition><Name>f</Name></CDDefinition></CD>");
        return DictionaryFiles.describe(List.of(file), List.of(), warning -> {}).get(0);
    }

    @Test
    void theDictionariesOfGroupsArePairedByName() throws IOException {
        String one = "<OMS cd='sts' name='Object'/>";
        String many = "<OMA><OMS cd='sts' name='nary'/>" + one + "</OMA>";
        List<DictionaryDescription> older = List.of(described("a", many), described("b", one), described("c", one));
        List<DictionaryDescription> newer = List.of(described("d", one), described("c", many), described("a", many));

        assertThat(DictionaryChanges.between(older, newer))
                .map(Object::toString)
                .containsExactly(
                        "b: is gone; programs that use it no longer compile, and stored formulas have an unknown symbol",
                        "c.f: its arity changes from 1 to at least 0; programs that use it may not compile, and stored formulas may fail the check",
                        "c.f: its Java accessors change from operand to operands; programs that call the old ones no longer compile, or get another argument",
                        "d: is new; a visitor of the group no longer compiles");
        assertThat(DictionaryChanges.between(older.subList(0, 1), newer))
                .map(DictionaryChanges.Change::subject)
                .containsExactly("d", "c");
    }
}
