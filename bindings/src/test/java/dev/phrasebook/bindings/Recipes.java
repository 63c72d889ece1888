package dev.phrasebook.bindings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Extracts the sample programs of docs/other-programs.md, and compiles and runs them. */
final class Recipes {
    static final List<String> CLASS_PATH =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));

    private Recipes() {}

    static List<String> blocks(String language) throws IOException {
        return groups("(?s)```" + language + "\n(.*?)```", Files.readString(Path.of("../docs/other-programs.md")));
    }

    static String nameOf(String source) {
        return groups("public class (\\w+)", source).get(0);
    }

    static String source(String className) throws IOException {
        return blocks("java").stream()
                .filter(source -> nameOf(source).equals(className))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the output that a recipe's {@code // prints} comments promise. */
    static List<String> promisedBy(String source) {
        return groups("// prints (.*)", source);
    }

    /** Compiles all Java under a folder, into that folder. */
    static void compile(Path folder, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
        arguments.addAll(List.of(options));
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString(UTF_8)).isZero();
    }

    /** Runs Java in a folder, and returns the lines that it prints. */
    static List<String> run(Path folder, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(options));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Path errors = folder.resolve("errors.txt");
        Process java = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
        assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
        return printed.lines().toList();
    }

    private static List<String> groups(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
