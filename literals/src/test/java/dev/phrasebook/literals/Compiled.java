package dev.phrasebook.literals;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.phrasebook.literals.internal.InfixProcessor;
import dev.phrasebook.processor.internal.DictionaryProcessor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** The result of compiling the package {@code mine} with javac and both processors. */
record Compiled(Compilation compilation, Path folder) {
    /** The package declaration and imports, on one line so that the test's source starts on line 2. */
    static final String PREAMBLE = "package mine; import dev.phrasebook.literals.Infix; import dev.phrasebook.model.*; "
            + "import dev.phrasebook.model.Sort.*; import dev.phrasebook.cd.arith1.Plus; import java.math.*;\n";

    /** Compiles the source as {@code mine.Laws}, with the folder on the class path. */
    static Compiled of(Path folder, String source, JavaFileObject... others) {
        List<JavaFileObject> files = new ArrayList<>(List.of(others));
        files.add(JavaFileObjects.forSourceString("mine.Laws", PREAMBLE + source));
        List<File> path = Stream.concat(
                        Stream.of(folder.toString()),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)))
                .map(File::new)
                .toList();
        return new Compiled(
                Compiler.javac()
                        .withClasspath(path)
                        .withOptions("-Xlint:all,-path,-classfile")
                        .withProcessors(new DictionaryProcessor(), new InfixProcessor())
                        .compile(files),
                folder);
    }

    /** Returns each diagnostic as {@code file:line: KIND: text}. */
    List<String> messages() {
        return compilation.diagnostics().stream()
                .map(one -> (one.getSource() == null ? "" : one.getSource().getName()) + ":" + one.getLineNumber()
                        + ": " + one.getKind() + ": " + one.getMessage(Locale.ROOT))
                .toList();
    }

    String source() throws IOException {
        return compilation
                .generatedSourceFile("mine.LawsImpl")
                .orElseThrow()
                .getCharContent(true)
                .toString();
    }

    /** Writes the classes into the folder. */
    void store() throws IOException {
        assertThat(compilation.errors()).isEmpty();
        for (JavaFileObject file : compilation.generatedFiles()) {
            if (file.getLastModified() != 0 && file.getKind() != JavaFileObject.Kind.SOURCE) {
                Path target = folder.resolve(file.toUri().getPath().replaceFirst("/\\w+/", ""));
                Files.createDirectories(target.getParent());
                try (InputStream in = file.openInputStream()) {
                    Files.write(target, in.readAllBytes());
                }
            }
        }
    }

    /** Calls the named method of the generated {@code LawsImpl}, and returns its result. */
    Object call(String name, Object... arguments) throws IOException, ReflectiveOperationException {
        store();
        try (URLClassLoader loader =
                new URLClassLoader(new java.net.URL[] {folder.toUri().toURL()}, Compiled.class.getClassLoader())) {
            Class<?> laws = loader.loadClass("mine.LawsImpl");
            Method method = Stream.of(laws.getMethods())
                    .filter(one -> one.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            return method.invoke(laws.getConstructor().newInstance(), arguments);
        }
    }
}
