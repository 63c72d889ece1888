package dev.phrasebook.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the messages for typos and setup mistakes in a dictionary, and the Javadoc that a correct one gets. */
class DictionaryMessagesTest {
    private static final String DICTIONARY = """
            <CD xmlns="http://www.openmath.org/OpenMathCD"><CDName>own</CDName><CDBase>urn:test</CDBase>
            <CDDefinition><Name>mean</Name>
            <Role>application</Role><x:note xmlns:x="urn:x"/>
            <CDComment>arguments: totalWeight, values</CDComment>
            <Description>The weighted
              mean.

              It needs a &lt; b.</Description>
            <CMP>It lies between the least and the greatest.</CMP>
            </CDDefinition></CD>""";
    private static final String SIGNATURES = """
            <CDSignatures>
            <Signature name="mean"><OMOBJ><OMA><OMS cd="sts" name="mapsto"/><OMS cd="sts" name="NumericalValue"/>
            <OMA><OMS cd="sts" name="nary"/><OMV name="AbelianGroup"/></OMA><OMV name="Thing"/></OMA></OMOBJ></Signature>
            </CDSignatures>""";

    @TempDir
    Path folder;

    private Compilation compile(String right, String slip) throws IOException {
        Files.writeString(folder.resolve("own.ocd"), DICTIONARY.replaceAll(right, slip));
        Files.writeString(folder.resolve("own.sts"), SIGNATURES.replaceAll(right, slip));
        return Compiling.withDictionaries(folder, "\"own.ocd\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Role                     | role            | WARNING | own.ocd:3: | did you mean <Role>?
            CDDefinition             | CDDefintion     | WARNING | own.ocd:2: | did you mean <CDDefinition>?
            Signature\\b            | Signatur        | WARNING | own.sts:2: | did you mean <Signature>?
            application              | aplication      | WARNING | own.ocd:2: | did you mean application?
            nary                     | n-ary           | WARNING | own.sts:2: | did you mean nary?
            NumericalValue           | NumericValue    | WARNING | own.sts:2: | did you mean NumericalValue?
            "mean"                   | "maen"          | WARNING | own.sts:2: | did you mean mean?
            AbelianGroup             | NumericValue    | NOTE    | own.sts:2: | did you mean NumericalValue?
            OMS cd="sts" name="nary" | OMV name="nary" | NOTE    | own.sts:2: | did you mean <OMS cd="sts" name="nary"/>?
            <CDBase>.*</CDBase>      | ``              | NOTE    | own.ocd:1: | no <CDBase>
            (?s)<Signature .*</Signature> | ``         | NOTE    | own.ocd:2: | argument names but no signature
            arguments:               | Argument:       | NOTE    | own.ocd:2: | did you mean 'arguments:'?
            CMP                      | Remark          | NOTE    | own.ocd:9: | <Remark> is ignored
            """)
    void aSlipIsLocatedAndOnlyAFaultIsAWarning(
            String right, String slip, Diagnostic.Kind kind, String place, String words) throws IOException {
        Compilation compilation = compile(right, slip);

        assertThat(compilation.diagnostics())
                .filteredOn(said -> said.getMessage(Locale.ROOT).contains(words))
                .singleElement()
                .satisfies(said -> {
                    assertThat(said.getKind()).isEqualTo(kind);
                    assertThat(said.getMessage(Locale.ROOT)).startsWith(place);
                });
        assertThat(compilation.warnings().isEmpty()).isEqualTo(kind == Diagnostic.Kind.NOTE);
    }

    @Test
    void aSoundDictionaryIsSilentAndItsJavadocHasItsWords() throws IOException {
        Compilation compilation = compile("unchanged", "");

        assertThat(compilation.diagnostics()).isEmpty();
        Map<String, String> sources = Compiling.generated(compilation);
        assertThat(sources.get("mine/own/Own.java"))
                .containsSubsequence(
                        "The weighted mean.",
                        "<p>It needs a &lt; b.",
                        "<li>It lies between",
                        "@param totalWeight the total weight, a number or the like",
                        "@param values the values, each a number");
        assertThat(sources.get("mine/own/Mean.java")).contains("* The total weight, a number or the like.");
    }

    @Test
    void aCopyOfABundledDictionaryIsNoted() throws IOException {
        Files.writeString(
                folder.resolve("arith1.ocd"),
                "<CD><CDName>arith1</CDName><CDBase>" + Symbol.STANDARD_BASE + "</CDBase></CD>");

        assertThat(Compiling.messages(
                        Compiling.withDictionaries(folder, "\"arith1.ocd\"").notes()))
                .singleElement()
                .asString()
                .contains("is bundled");
    }

    @Test
    void aMissingFileTellsOfGradle() {
        assertThat(Compiling.messages(
                        Compiling.withDictionaries(folder, "\"absent.ocd\"").errors()))
                .singleElement()
                .asString()
                .contains("file not found", "compileJava");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNamedModuleMustProvideItsIndex(boolean provides) throws IOException {
        String directive = "provides dev.phrasebook.model.DictionaryProvider with mine.DictionaryIndex;";
        Path classes = Files.createDirectory(folder.resolve("classes"));
        Files.writeString(classes.resolve("own.ocd"), DICTIONARY);
        Files.writeString(classes.resolve("own.sts"), SIGNATURES);
        Path module = Files.writeString(
                folder.resolve("module-info.java"),
                "module mine { requires dev.phrasebook.model; requires static dev.phrasebook.processor; "
                        + (provides ? directive : "") + " }");
        Path annotated = Files.writeString(
                Files.createDirectory(folder.resolve("mine")).resolve("package-info.java"),
                "@dev.phrasebook.processor.Dictionaries(\"own.ocd\") package mine;");
        String modules = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(
                                ".*(target/classes|phrasebook-processor|jspecify|javapoet|jakarta|commons-(text|lang3)).*")
                        && !entry.contains("cd-definitions"))
                .collect(joining(File.pathSeparator));
        ByteArrayOutputStream said = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        said,
                        said,
                        "-d",
                        classes.toString(),
                        "--module-path",
                        modules,
                        "-processorpath",
                        System.getProperty("java.class.path"),
                        module.toString(),
                        annotated.toString());

        assertThat(status).as(said.toString(UTF_8)).isZero();
        assertThat(said.toString(UTF_8).contains("add to module-info.java: " + directive))
                .isEqualTo(!provides);
    }
}
