package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One case of a file under {@code cases/}: lines of {@code key: value} under {@code == name}. Keys before
 * the first case are defaults. {@link CasesTest} says what each key checks.
 */
record Case(String name, Map<String, String> values) {
    static List<Case> all() {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            List<Case> cases = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                cases.addAll(in(file));
            }
            // Cases with the key "run" belong to the tests of the module cli.
            return cases.stream().filter(one -> !one.has("run")).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Case> in(Path file) throws IOException {
        List<Case> cases = new ArrayList<>();
        Map<String, String> defaults = new HashMap<>();
        Map<String, String> current = defaults;
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith("== ")) {
                current = new HashMap<>(defaults);
                cases.add(new Case(file.getFileName() + ": " + line.substring(3), current));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                current.put(
                        line.substring(0, line.indexOf(':')),
                        line.substring(line.indexOf(':') + 1).strip());
            }
        }
        return cases;
    }

    boolean has(String key) {
        return !get(key).isEmpty();
    }

    String get(String key) {
        return values.getOrDefault(key, "");
    }

    byte[] input() {
        if (has("hex")) {
            return HexFormat.ofDelimiter(" ").parseHex(get("hex"));
        }
        if (has("om")) {
            return Phrasebook.standard().toBytes(Terms.term(get("om")), Format.OPENMATH);
        }
        return (has("file") ? get("file") : Terms.math(get("in"))).getBytes(UTF_8);
    }

    Phrasebook.Builder builder() {
        String flags = get("flags");
        return Phrasebook.builder()
                .from(Stream.of(Dialect.values())
                        .filter(dialect -> flags.contains("--from "
                                + dialect.name().toLowerCase(Locale.ROOT).replace('_', '-')))
                        .findFirst()
                        .orElse(Dialect.AUTO))
                .conditions(
                        flags.contains("restricted")
                                ? Conditions.RESTRICTED
                                : flags.contains("bound") ? Conditions.BOUND : Conditions.STANDARD)
                .flagsInMessages(true)
                .lenient(flags.contains("--lenient"))
                .stripAnnotations(flags.contains("--strip-annotations"))
                .onWarning(warning -> {});
    }

    @Override
    public String toString() {
        return name;
    }
}
