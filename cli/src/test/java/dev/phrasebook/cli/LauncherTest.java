package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Tests the script {@code bin/phrasebook} with unusual installations of Java and unusual environments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    /**
     * A fake {@code java} that acts as the version named by {@code $CHOSEN}. It writes that name into each class data
     * archive that it makes. A run prints its own name and the one in the archive.
     */
    private static final String SHIM = """
            #!/bin/sh
            for argument; do
                case $argument in
                    -XX:SharedArchiveFile=*) archive=${argument#*=} ;;
                esac
            done
            case $* in
                -Xinternalversion) echo "$CHOSEN" ;;
                -Xshare:dump*) echo "$CHOSEN" | tee -a dumps >"$archive" ;;
                *.Main*) echo "$CHOSEN from the archive of $(cat "$archive")" ;;
            esac
            """;

    @TempDir
    Path folder;

    /** Runs a line of the shell that must succeed, and returns its output. */
    private String shell(String line) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder("sh", "-ec", line).directory(folder.toFile()).redirectErrorStream(true);
        // Inside a git hook, inherited GIT_ variables would point git at the real repository.
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_") || name.equals("JAVA_HOME"));
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private void copyFromTheProject(String file) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.copy(Path.of("..", file), folder.resolve(file));
    }

    @Test
    void eachJavaBehindAShimGetsItsOwnArchiveOnce() throws Exception {
        copyFromTheProject("bin/phrasebook");
        Files.writeString(folder.resolve("java"), SHIM);
        shell("chmod +x java; mkdir lib; touch -t 202001010000 lib/phrasebook.jar");

        assertThat(shell("for java in 17 25 17 25; do CHOSEN=$java PATH=$PWD:$PATH sh bin/phrasebook; done")
                        .lines())
                .containsExactly(
                        "17 from the archive of 17",
                        "25 from the archive of 25",
                        "17 from the archive of 17",
                        "25 from the archive of 25");
        assertThat(folder.resolve("dumps")).hasContent("17\n25\n");
    }

    @Test
    void aCheckoutWithAutocrlfChangesNoByte() throws Exception {
        List<String> files = List.of(
                ".gitattributes",
                "bin/phrasebook",
                ".ci/run",
                "examples/spark/run-local",
                "docs/tutorial.md",
                "docs/oscillator.png",
                "runtime/src/test/resources/golden/symbols.txt");
        for (String file : files) {
            copyFromTheProject(file);
        }
        Path data = Files.writeString(folder.resolve("runtime/src/test/resources/crlf.txt"), "one\r\ntwo\n");

        shell("git init -q; git config core.autocrlf true; git add -f .; git checkout-index -a --prefix=clone/");

        Path clone = folder.resolve("clone");
        assertThat(files)
                .allSatisfy(file -> assertThat(clone.resolve(file)).hasSameBinaryContentAs(folder.resolve(file)));
        assertThat(clone.resolve(folder.relativize(data))).hasSameBinaryContentAs(data);
    }
}
