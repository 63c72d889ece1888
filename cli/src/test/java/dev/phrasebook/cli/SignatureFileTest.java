package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** If a signature file names another dictionary, both the processor and the command report that, and still use it. */
class SignatureFileTest {
    private static final String FAULT =
            "these signatures say that they are for 'other', but are used for 'own'; write cd=\"own\", or rename the file";

    @TempDir
    Path folder;

    private void write(String attribute) throws IOException {
        Files.writeString(folder.resolve("file.ocd"), """
                <CD><CDName>own</CDName><CDBase>urn:test</CDBase>
                <CDDefinition><Name>f</Name><Role>application</Role></CDDefinition></CD>""");
        Files.writeString(folder.resolve("file.sts"), """
                <!-- The root is on line 2. -->
                <CDSignatures %s><Signature name="f"><OMOBJ><OMA><OMS cd="sts" name="mapsto"/>
                <OMS cd="sts" name="NumericalValue"/><OMS cd="sts" name="NumericalValue"/>
                </OMA></OMOBJ></Signature></CDSignatures>""".formatted(attribute));
    }

    private Result check(String formula) {
        return Result.run("", "check", "--dictionary", folder.resolve("file.ocd"), "-e", formula);
    }

    private Result compile() throws IOException {
        Path source = Files.writeString(
                folder.resolve("package-info.java"),
                "@dev.phrasebook.processor.Dictionaries(\"file.ocd\") package mine;");
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        err,
                        "-Werror",
                        "-processor",
                        "dev.phrasebook.processor.internal.DictionaryProcessor",
                        "-cp",
                        folder + File.pathSeparator + System.getProperty("java.class.path"),
                        "-d",
                        folder.toString(),
                        source.toString());
        return new Result(status, "", err.toString(UTF_8));
    }

    @Test
    void theCommandWarnsOfAWrongName() throws IOException {
        write("cd='other'");

        Result sound = check("own.f(1)");

        assertThat(sound.status()).isZero();
        assertThat(sound.err()).containsOnlyOnce("file.sts:2: warning: " + FAULT);
        assertThat(check("own.f(1, 2)").status()).isEqualTo(1);
    }

    @Test
    void theCompilerNotesAWrongNameAndPassesUnderWerror() throws IOException {
        write("cd='other'");

        Result compiled = compile();

        assertThat(compiled.err()).containsOnlyOnce("file.sts:2: " + FAULT);
        assertThat(compiled.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cd='own'", "cd=' own '"})
    void theRightNameOrNoneIsSilent(String attribute) throws IOException {
        write(attribute);

        assertThat(check("own.f(1)").err()).doesNotContain("file.sts");
        assertThat(compile()).isEqualTo(new Result(0, "", ""));
    }
}
