package dev.phrasebook.model;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.phrasebook.processor.internal.DictionaryProcessor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Runs javac with the processor over dictionaries in a folder. */
final class Compiling {
    private Compiling() {}

    static Compilation withDictionaries(Path folder, String annotation, String... sources) {
        return withAnnotations(folder, "@dev.phrasebook.processor.Dictionaries(" + annotation + ")", sources);
    }

    /** Compiles the package {@code mine} with the annotations on it. */
    static Compilation withAnnotations(Path folder, String annotations, String... sources) {
        List<JavaFileObject> files = new ArrayList<>();
        files.add(JavaFileObjects.forSourceString("mine.package-info", "\n" + annotations + "\npackage mine;"));
        for (String source : sources) {
            files.add(JavaFileObjects.forSourceString("mine.Use" + files.size(), source));
        }
        return Compiler.javac()
                .withClasspath(classPathWith(folder))
                .withOptions("-Xlint:all,-path", "-Xdoclint:all,-missing", "-Xmaxwarns", "10000")
                .withProcessors(new DictionaryProcessor())
                .compile(files);
    }

    static List<File> classPathWith(Path folder) {
        return Stream.concat(
                        Stream.of(folder.toFile()),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .map(File::new))
                .toList();
    }

    /** Writes what was compiled into a folder. */
    static void store(Compilation compilation, Path classes) throws IOException {
        for (JavaFileObject file : compilation.generatedFiles()) {
            // The list also has the files that were only looked for.
            if (file.getLastModified() != 0 && file.getKind() != JavaFileObject.Kind.SOURCE) {
                Path target = classes.resolve(file.toUri().getPath().replaceFirst("/\\w+/", ""));
                Files.createDirectories(target.getParent());
                try (InputStream in = file.openInputStream()) {
                    Files.copy(in, target);
                }
            }
        }
    }

    static List<String> messages(List<? extends javax.tools.Diagnostic<?>> diagnostics) {
        return diagnostics.stream()
                .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
                .toList();
    }

    static Map<String, String> generated(Compilation compilation) throws IOException {
        Map<String, String> sources = new TreeMap<>();
        for (JavaFileObject file : compilation.generatedSourceFiles()) {
            sources.put(
                    file.getName().replace("/SOURCE_OUTPUT/", ""),
                    file.getCharContent(true).toString());
        }
        return sources;
    }
}
