package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A symbol that has no element or no notation stated for it stops the build. */
class SymbolTablesTest {
    @ParameterizedTest
    @ValueSource(strings = {"mathml/syntax/ElementRows.java", "notation/NotationTable.java"})
    void aTableThatLacksASymbolDoesNotCompile(String table, @TempDir Path folder) throws IOException {
        Path original = Path.of("src/main/java/dev/phrasebook/internal", table);
        Path copy = folder.resolve(original.getFileName());
        String source = Files.readString(original);
        assertThat(errors(Files.writeString(copy, source))).isEmpty();
        assertThat(errors(Files.writeString(copy, source.replace("TRANSC1_SINH,", ""))))
                .containsExactly("compiler.err.not.exhaustive");
    }

    private static List<String> errors(Path source) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            List<String> options = List.of("-proc:none", "-cp", System.getProperty("java.class.path"));
            javac.getTask(null, files, diagnostics, options, null, files.getJavaFileObjects(source))
                    .call();
        }
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(Diagnostic::getCode)
                .toList();
    }
}
