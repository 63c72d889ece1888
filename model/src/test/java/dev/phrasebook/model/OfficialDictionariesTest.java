package dev.phrasebook.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.testing.compile.Compilation;
import dev.phrasebook.processor.DictionaryFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests against the OpenMath Society's own dictionaries. Skipped unless those files are beside the project. */
class OfficialDictionariesTest {
    private static final Path SOCIETY = Path.of("../../shared/corpus/dictionaries");

    private static List<Path> files(String folder) throws IOException {
        assumeTrue(Files.isDirectory(SOCIETY));
        try (Stream<Path> files = Files.list(SOCIETY.resolve(folder))) {
            return files.sorted().toList();
        }
    }

    @Test
    void ourDeclarationsHaveTheSameNamesAndRoles() throws IOException {
        List<Path> files = new ArrayList<>(files("official"));
        files.addAll(
                List.of(SOCIETY.resolve("experimental/mathmlkeys.ocd"), SOCIETY.resolve("experimental/linalg3.ocd")));
        List<String> theirs = DictionaryFiles.read(files, warning -> {}).stream()
                .map(entry -> entry.base() + " " + entry.dictionary() + "." + entry.name() + " " + entry.role())
                .toList();
        List<String> ours = ContentDictionary.all().stream()
                .filter(dictionary -> dictionary.base().equals(Symbol.STANDARD_BASE)
                        && !dictionary.name().equals("quant2"))
                .flatMap(dictionary -> dictionary.declarations().stream())
                .map(declared -> declared.symbol().base() + " " + declared.symbol() + " " + declared.role())
                .toList();
        assertThat(ours).hasSize(294 + 5).containsExactlyInAnyOrderElementsOf(theirs);
    }

    @ParameterizedTest
    @CsvSource({"official, false, 38", "experimental, false, 118", "experimental, true, 5"})
    void theirDictionariesCompileWithNoLintWarning(String folder, boolean eindhoven, int count) throws IOException {
        List<Path> files = files(folder).stream()
                .filter(file -> file.toString().contains("-eindhoven") == eindhoven)
                .toList();
        assertThat(files).hasSize(count);
        assertCompiles(files);
    }

    @Test
    void theirMathmlGroupCompiles() throws IOException {
        assertCompiles(files("groups").stream()
                .filter(file -> file.endsWith("mathml.cdg"))
                .toList());
    }

    /** Allows the processor's warnings about flaws in the files, but no diagnostic from javac itself. */
    private static void assertCompiles(List<Path> files) {
        String paths = files.stream()
                .map(file -> "\"" + SOCIETY.relativize(file) + "\"")
                .collect(joining(", "));
        Compilation compilation = Compiling.withDictionaries(
                SOCIETY,
                "value = {" + paths
                        + "}, signatureFolders = \"signatures\", memberFolders = {\"official\", \"experimental\"}");
        assertThat(compilation.diagnostics())
                .filteredOn(diagnostic -> !diagnostic.getCode().matches("compiler.(warn|note).proc.messager"))
                .isEmpty();
        assertThat(compilation.generatedSourceFiles()).hasSizeGreaterThan(files.size());
    }
}
