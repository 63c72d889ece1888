package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.infix.BuiltInNames;
import dev.phrasebook.internal.infix.InfixDialect;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The documentation says what the code does. */
class DocsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"README.md", "docs/rewriting.md", "docs/patterns.md", "docs/derivatives.md", "docs/systems.md"})
    void theExampleProgramRuns(String page, @TempDir Path folder) throws Exception {
        Matcher example = Pattern.compile("(?s)```java\n([^`]*class Example .*?)```")
                .matcher(Files.readString(Path.of("..", page)));
        assertThat(example.find()).isTrue();
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = Javac.compile(folder, "Example", example.group(1))) {
            System.setOut(new PrintStream(printed, true, UTF_8));
            loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }
        List<String> promised = Pattern.compile("// prints (.*)")
                .matcher(example.group(1))
                .results()
                .map(comment -> comment.group(1))
                .toList();
        assertThat(printed.toString(UTF_8).lines().toList()).isNotEmpty().isEqualTo(promised);
    }

    @Test
    void theDerivativesInTheTablesAreTheCodes() throws IOException {
        Phrasebook infix = Phrasebook.standard();
        assertThat(Pattern.compile("(?m)^\\| `([^`]*)` \\| `([^`]*)` \\|")
                        .matcher(Files.readString(Path.of("../docs/derivatives.md")))
                        .results())
                .hasSizeGreaterThan(5)
                .allSatisfy(row -> assertThat(infix.differentiate(infix.parse(row.group(1)), "x"))
                        .isEqualTo(infix.parse(row.group(2))));
    }

    @Test
    void theTableOfElementsIsTheCodes() throws IOException {
        String table =
                Files.readString(Path.of("../docs/mapping.md")).replaceFirst("(?s).*## Elements and their symbols", "");
        Map<String, String> documented = new TreeMap<>();
        Pattern.compile("(?m)^\\| `(\\w+)` \\| (.*) \\|$")
                .matcher(table)
                .results()
                .forEach(row -> Pattern.compile("`(\\w+)`(?: \\(`(\\w+)`\\))?")
                        .matcher(row.group(2))
                        .results()
                        .forEach(cell -> documented.put(
                                cell.group(1),
                                row.group(1) + "." + (cell.group(2) == null ? cell.group(1) : cell.group(2)))));
        assertThat(documented)
                .isEqualTo(ElementTable.operators().stream()
                        .collect(Collectors.toMap(
                                Operator::element, operator -> operator.symbol().toString())));
    }

    @Test
    void eachDialectGivesWhatItsPageShows() throws IOException {
        String page = Files.readString(Path.of("../docs/dialects.md"));
        String formula = page.replaceFirst("(?s).*?```xml\n(.*?)```.*", "$1");
        List<java.util.regex.MatchResult> rows = Pattern.compile("(?m)^\\| (`--[^`]*`|none) \\| `(.*)` \\|$")
                .matcher(page)
                .results()
                .toList();
        assertThat(rows)
                .hasSize(4)
                .allSatisfy(row -> assertThat(new Case("", Map.of("flags", row.group(1)))
                                .builder()
                                .build()
                                .read(formula))
                        .isEqualTo(Terms.popcorn(row.group(2))));
    }

    @Test
    void theBuiltInNamesOfInfixAreThoseListed() throws IOException {
        String table =
                Files.readString(Path.of("../docs/infix.md")).replaceFirst("(?s).*## Built-in names(.*?)## .*", "$1");
        Set<String> listed = Pattern.compile("[ ]`([\\wπ]+)")
                .matcher(table)
                .results()
                .map(name -> name.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        listed.removeAll(List.of("infix", "h", "a", "arc"));
        for (String plain : List.of("sin", "cos", "tan", "sec", "csc", "cot")) {
            Stream.of(plain, plain + "h").forEach(name -> listed.addAll(List.of(name, "a" + name, "arc" + name)));
        }
        BuiltInNames builtIn = BuiltInNames.of(InfixDialect.COMMON);
        assertThat(Stream.concat(builtIn.constants().stream(), builtIn.callable().stream()))
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void popcornsBareNamesAreThoseListed() throws IOException {
        String table = Files.readString(Path.of("../docs/formats.md"))
                .replaceFirst("(?s).*by their bare names:\n\n(.*?)\n\n.*", "$1");
        assertThat(ContentDictionary.all().stream()
                        .flatMap(dictionary -> dictionary.declarations().stream())
                        .map(Declaration::symbol))
                .filteredOn(symbol ->
                        Phrasebook.standard().write(symbol, Format.POPCORN).equals(symbol.name()))
                .isNotEmpty()
                .allSatisfy(symbol ->
                        assertThat(table).containsAnyOf("`" + symbol.name() + "`", "`" + symbol.dictionary() + "`"));
    }
}
