package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the cases that name commands. Each command of {@code run} reads what the one before wrote, and the first reads
 * the case's input. The last must end with {@code status}; its output {@code has} and {@code lacks} text, apart from
 * spaces, or is the {@code lines} or the {@code value} given. On standard error it {@code says} exactly these lines,
 * or {@code omits} words, where {@code *} is any. {@code $CHECK} stands for the folder above the cases.
 */
class CommandCasesTest {
    private static final Path CASES = Path.of("../runtime/src/test/resources/cases");

    static List<Named<Map<String, String>>> cases() throws IOException {
        List<Named<Map<String, String>>> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(CASES)) {
            for (Path file : files.sorted().toList()) {
                List<String> blocks = List.of(Files.readString(file).split("(?m)^== ", -1));
                for (String block : blocks.subList(1, blocks.size())) {
                    Map<String, String> values = new HashMap<>(valuesIn(blocks.get(0)));
                    values.putAll(valuesIn(block.substring(block.indexOf('\n'))));
                    if (values.containsKey("run")) {
                        cases.add(
                                Named.of(file.getFileName() + ": " + block.substring(0, block.indexOf('\n')), values));
                    }
                }
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void holds(Map<String, String> one) {
        Result result = new Result(0, input(one), "");
        for (String command : one.get("run").split(" \\| ", -1)) {
            result = Result.run(
                    result.out(),
                    Result.wordsOf(command.replace("$CHECK", CASES.getParent().toString())));
        }
        String out = squeezed(result.out());
        String err = result.err();

        assertThat(result.status()).as(err).isEqualTo(Integer.parseInt(one.getOrDefault("status", "0")));
        items(one, "has").forEach(text -> assertThat(out).contains(squeezed(text)));
        items(one, "lacks").forEach(text -> assertThat(out).doesNotContain(squeezed(text)));
        if (one.containsKey("value")) {
            assertThat(result.out().lines().map(CommandCasesTest::rounded))
                    .containsExactlyElementsOf(items(one, "value").stream()
                            .map(CommandCasesTest::rounded)
                            .toList());
        }
        if (one.containsKey("lines")) {
            assertThat(result.out().lines()).containsExactlyElementsOf(items(one, "lines"));
        }
        if (one.containsKey("says")) {
            assertThat(err.replace(CASES.getParent().toString(), "$CHECK").lines())
                    .containsExactlyElementsOf(items(one, "says"));
        }
        items(one, "omits")
                .forEach(words ->
                        assertThat(err).doesNotContainPattern(words.equals("*") ? "." : "(?i)" + Pattern.quote(words)));
    }

    /** Rounds a decimal to 15 digits. The cases give exact values, which a double may miss in its last digit. */
    private static String rounded(String value) {
        return value.matches("-?\\d*\\.\\d+")
                ? new BigDecimal(value)
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toString()
                : value.toLowerCase(Locale.ROOT);
    }

    private static Map<String, String> valuesIn(String lines) {
        return Pattern.compile("(?m)^(\\w+):(.*)$")
                .matcher(lines)
                .results()
                .collect(Collectors.toMap(
                        line -> line.group(1), line -> line.group(2).strip()));
    }

    private static String input(Map<String, String> one) {
        if (one.containsKey("om")) {
            return Result.run(one.get("om"), "convert", "--from", "popcorn", "--to", "openmath")
                    .out();
        }
        return one.getOrDefault(
                "file", "<math xmlns='http://www.w3.org/1998/Math/MathML'>" + one.get("in") + "</math>");
    }

    private static List<String> items(Map<String, String> one, String key) {
        return one.containsKey(key) ? List.of(one.get(key).split(" ;; ", -1)) : List.of();
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s", "");
    }
}
