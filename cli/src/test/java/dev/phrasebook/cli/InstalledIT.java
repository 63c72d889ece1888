package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code mvn package} and {@code mvn install} give, used from outside the build. */
class InstalledIT {
    private static final String VERSION = System.getProperty("project.version");

    /** Arguments that convert the string "α". printf makes its bytes, since this JVM's locale may not encode it. */
    private static final String CONVERT_ALPHA = "convert --from popcorn --to popcorn -e \"$(printf '\"\\316\\261\"')\"";

    /** Shared by all tests, since the launcher takes seconds to make its class-data archive in an empty cache. */
    @TempDir
    static Path cache;

    @TempDir
    Path folder;

    private record Result(int status, String output) {}

    private Result run(Path directory, Object... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(directory.toFile())
                .redirectErrorStream(true);
        builder.environment().put("XDG_CACHE_HOME", cache.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), output);
    }

    /** JUnit would warn of each link that it finds leading out of its folder. */
    @AfterEach
    void removeLinks() throws IOException {
        try (Stream<Path> files = Files.walk(folder, 2)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    @Test
    void theArchiveRunsThroughALinkFromAPathWithSpaces() throws Exception {
        Path home = Files.createDirectories(folder.resolve("with spaces"));
        assertThat(run(
                                home,
                                "tar",
                                "xzf",
                                Path.of("target/phrasebook-" + VERSION + ".tar.gz")
                                        .toAbsolutePath())
                        .status())
                .isZero();
        Path link = Files.createSymbolicLink(
                folder.resolve("link"), Path.of("with spaces/phrasebook-" + VERSION + "/bin/phrasebook"));
        assertThat(run(folder.getRoot(), link, "convert", "--from", "popcorn", "--to", "latex", "-e", "1/$x"))
                .isEqualTo(new Result(0, "\\frac{1}{x}\n"));
        assertThat(run(folder, "./link", "--version").output()).isEqualTo("phrasebook " + VERSION + "\n");
        assertThat(home.resolve("phrasebook-" + VERSION + "/completion/phrasebook.bash"))
                .content()
                .contains("--keep-going", "mathml-strict");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/dev/stdout >>log", "/dev/stderr 2>>log", "/dev/fd/3 3>>log"})
    void aLogThatIsAppendedToIsKept(String output) throws Exception {
        Path log = Files.writeString(folder.resolve("log"), "before\n");

        assertThat(shell("\"$0\" convert --to popcorn -e '<cn>1</cn>' -o " + output))
                .isEqualTo(new Result(0, ""));

        assertThat(log).hasContent("before\n1\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"LANG=C", "LC_ALL=POSIX", "LANG=xx_XX.UTF-8", "LC_ALL=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"
            })
    void anArgumentSurvivesALocaleThatIsNotInstalled(String locale) throws Exception {
        assertThat(shell("unset LANG LC_ALL LC_CTYPE; " + locale + " \"$0\" " + CONVERT_ALPHA)
                        .output())
                .endsWith("\"α\"\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutTheLauncherAGarbledArgumentIsRefused() throws Exception {
        Result result = shell(
                "LC_ALL=C \"$JAVA_HOME/bin/java\" -jar \"${0%/*}/../cli/target/phrasebook.jar\" " + CONVERT_ALPHA);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output()).contains("locale", "LC_ALL=C.UTF-8");
    }

    @Test
    void theLauncherStartsFromItsOwnArchive() throws Exception {
        String loaded = shell("JAVA_OPTS=-Xlog:class+load \"$0\" convert --to openmath -e '<cn>1</cn>'")
                .output();

        assertThat(loaded).contains(" dev.phrasebook.Phrasebook source: shared objects file");
    }

    /**
     * The input is hard on memory in two ways: long strings are large but count as few nodes, and references turn a
     * small input into a large output.
     */
    @Test
    void neitherInputNorOutputPilesUpOnManyCores() throws Exception {
        String text = "<OMSTR id='t'>" + "x".repeat(100_000) + "</OMSTR>";
        String repeated = "<OMOBJ><OMA><OMV name='f'/>" + text + "<OMR href='#t'/>".repeat(499) + "</OMA></OMOBJ>";
        Files.writeString(
                folder.resolve("in.xml"), "<all>" + ("<OMOBJ>" + text + "</OMOBJ>").repeat(500) + repeated + "</all>");

        assertThat(shell(
                                "JAVA_OPTS='-Xmx48m -XX:ActiveProcessorCount=64' \"$0\" convert --to popcorn in.xml in.xml | tr -cd x | wc -c")
                        .output())
                .isEqualToIgnoringWhitespace("200000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"page.html", "all.xml.gz"})
    void textDoesNotPileUpWhenItIsCompressedOrReadAhead(String input) throws Exception {
        String formulas = ("<math><cs>" + "x".repeat(100_000) + "</cs></math>").repeat(600);
        Files.writeString(folder.resolve("page.html"), "<!DOCTYPE html><html>" + formulas + "</html>");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("all.xml.gz")))) {
            out.write(("<all>" + formulas + "</all>").getBytes(UTF_8));
        }

        assertThat(shell("JAVA_OPTS=-Xmx48m \"$0\" convert --to popcorn " + input + " | tr -cd x | wc -c")
                        .output())
                .isEqualToIgnoringWhitespace("60000000");
    }

    /** Runs a line of the shell in which {@code $0} is the launcher. */
    private Result shell(String line) throws IOException, InterruptedException {
        return run(folder, "sh", "-c", line, Path.of("../bin/phrasebook").toAbsolutePath());
    }

    @Test
    void theJarCompilesTheManualsFormulasWhichThenNeedOnlyTheModel() throws Exception {
        String laws = Files.readString(Path.of("../docs/literals.md")).replaceFirst("(?s).*?```java\n(.*?)```.*", "$1");
        Files.writeString(folder.resolve("Laws.java"), laws);
        Path bin = Path.of(System.getProperty("java.home"), "bin");
        assertThat(run(
                        folder,
                        bin.resolve("javac"),
                        "-processorpath",
                        Path.of("target/phrasebook.jar").toAbsolutePath(),
                        "-cp",
                        Path.of("target/phrasebook.jar").toAbsolutePath(),
                        "Laws.java"))
                .isEqualTo(new Result(0, ""));
        Path model =
                Path.of("../model/target/phrasebook-model-" + VERSION + ".jar").toAbsolutePath();
        assertThat(run(folder, bin.resolve("java"), "-cp", "." + File.pathSeparator + model, "Laws"))
                .isEqualTo(new Result(0, laws.replaceFirst("(?s).*// prints (.*?\n).*", "$1")));
    }

    @Test
    void theExampleIsCompiledAgainWhenItsDictionaryChangesAndOnlyThen() throws Exception {
        Path project = copy(Path.of("../examples/shapes"), folder.resolve("shapes"));
        Object[] build = {
            Path.of(System.getProperty("maven.home"), "bin", "mvn"),
            "--batch-mode",
            "--quiet",
            "-Dmaven.repo.local=" + installed(),
            "compile"
        };
        Object[] program = {
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-cp",
            "target/classes" + File.pathSeparator
                    + Path.of("target/phrasebook.jar").toAbsolutePath(),
            "example.Main"
        };
        assertThat(run(project, build))
                .satisfies(result ->
                        assertThat(result.status()).as(result.output()).isZero());
        assertThat(run(project, program).output()).contains("http://example.org/cd/shapes#area", "value: 18.566");

        Path compiled = project.resolve("target/classes/example/Main.class");
        FileTime built = Files.getLastModifiedTime(compiled);
        assertThat(run(project, build).status()).isZero();
        assertThat(Files.getLastModifiedTime(compiled)).isEqualTo(built);

        Path dictionary = project.resolve("src/main/resources/cds/shapes.ocd");
        Files.writeString(dictionary, Files.readString(dictionary).replace("example.org", "example.net"));
        assertThat(run(project, build).status()).isZero();
        assertThat(run(project, program).output()).contains("http://example.net/cd/shapes#area");

        Files.writeString(
                dictionary,
                Files.readString(dictionary)
                        .replace("</CD>", "<CDDefinition><Name>perimeter</Name></CDDefinition></CD>"));
        Result broken = run(project, build);
        assertThat(broken.status()).isNotZero();
        assertThat(broken.output()).contains("cannot cover shapes.perimeter");
    }

    /**
     * Creates a Maven repository with this build's artifacts. Other groups are links into the user's repository, which
     * is not changed.
     */
    private Path installed() throws IOException {
        Path repository = Files.createDirectories(folder.resolve("repository"));
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("local.repository")))) {
            for (Path group : groups.filter(one -> !one.endsWith("dev")).toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
        install(repository, "parent", Path.of("../pom.xml"), ".pom");
        for (String module : List.of("processor", "model", "runtime")) {
            install(repository, module, Path.of("..", module, "pom.xml"), ".pom");
            install(
                    repository,
                    module,
                    Path.of("..", module, "target", "phrasebook-" + module + "-" + VERSION + ".jar"),
                    ".jar");
        }
        return repository;
    }

    private static void install(Path repository, String module, Path file, String ending) throws IOException {
        String artifact = "phrasebook-" + module;
        Files.copy(
                file,
                Files.createDirectories(repository.resolve("dev/phrasebook/" + artifact + "/" + VERSION))
                        .resolve(artifact + "-" + VERSION + ending));
    }

    private static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file :
                    files.filter(one -> !one.startsWith(from.resolve("target"))).toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
        return to;
    }
}
