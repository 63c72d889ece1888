package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial's files compile with no message, and its programs print what their comments say. */
class TutorialTest {
    private static final Pattern FILE = Pattern.compile("(?s)\n`(src/[^`]+)`:\n\n```\\w+\n(.*?)```");

    @Test
    void worksAsItIsWritten(@TempDir Path folder) throws Exception {
        Map<Path, String> programs = new LinkedHashMap<>();
        String page = Files.readString(Path.of("../docs/tutorial.md"));
        makeDictionary(page, folder);
        // The page later tells its reader to add "covers" to @Vocabulary, so compile that version.
        String covering = page.replaceFirst("(?s).*\n(@Vocabulary[^\n]*covers[^\n]*).*", "$1");
        for (MatchResult file : FILE.matcher(page.replaceFirst("@Vocabulary.*", Matcher.quoteReplacement(covering)))
                .results()
                .toList()) {
            Path path = folder.resolve(file.group(1));
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.group(2));
            if (file.group(1).endsWith(".java")) {
                programs.put(path, file.group(2));
            }
        }
        Path classes = Files.createDirectory(folder.resolve("classes"));
        String classPath = String.join(
                File.pathSeparator,
                classes.toString(),
                folder.resolve("src/main/resources").toString(),
                System.getProperty("java.class.path"));

        assertThat(compile(programs.keySet(), classPath, classes)).isEmpty();

        assertThat(programs.values())
                .filteredOn(source -> source.contains(" main("))
                .hasSize(3)
                .allSatisfy(source -> {
                    List<String> promised = Pattern.compile("// prints (.*)")
                            .matcher(source)
                            .results()
                            .map(comment -> comment.group(1))
                            .toList();
                    assertThat(run(source.replaceFirst("(?s).*public class (\\w+).*", "tutorial.$1"), classPath)
                                    .lines()
                                    .toList())
                            .isNotEmpty()
                            .isEqualTo(promised);
                });
    }

    private static void makeDictionary(String page, Path folder) throws IOException {
        Path resources = Files.createDirectories(folder.resolve("src/main/resources"));
        String command = page.replaceFirst("(?s).*\nphrasebook (dictionary new [^\n]*).*", "$1");
        Result made = Result.run("", Result.wordsOf(command.replace("src/main/resources", "'" + resources + "'")));
        assertThat(made).isEqualTo(new Result(0, "", ""));
    }

    private static String compile(Set<Path> sources, String classPath, Path classes) {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        Stream<String> options = Stream.of(
                "-processor",
                "dev.phrasebook.processor.internal.DictionaryProcessor",
                "-Xlint:all,-path,-classfile",
                "-cp",
                classPath,
                "-d",
                classes.toString());
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        said,
                        said,
                        Stream.concat(options, sources.stream().map(Path::toString))
                                .toArray(String[]::new));
        return said.toString(UTF_8);
    }

    private static String run(String mainClass, String classPath) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Process process = new ProcessBuilder(java.toString(), "-cp", classPath, mainClass)
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }
}
