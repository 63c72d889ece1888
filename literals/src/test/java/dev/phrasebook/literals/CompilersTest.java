package dev.phrasebook.literals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.literals.internal.InfixProcessor;
import dev.phrasebook.processor.internal.DictionaryProcessor;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The processor does the same under javac and Eclipse's compiler, whose elements and types print differently. */
@ParameterizedClass
@ValueSource(strings = {"javac", "ecj"})
class CompilersTest {
    @Parameter
    String name;

    @TempDir
    private Path folder;

    /** Compiles the source, which starts on line 2, and returns the errors as {@code line: text}. */
    private List<String> errors(String source) throws IOException {
        JavaCompiler compiler = name.equals("ecj") ? new EclipseCompiler() : ToolProvider.getSystemJavaCompiler();
        Path file = Files.writeString(
                folder.resolve("Laws.java"),
                Compiled.PREAMBLE.replace("\n", " import org.jspecify.annotations.*;\n") + source);
        String out = folder.toString();
        List<String> options = List.of(
                "-source", "17", "-target", "17", "-d", out, "-s", out, "-cp", System.getProperty("java.class.path"));
        DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(said, Locale.ROOT, null)) {
            JavaCompiler.CompilationTask task = compiler.getTask(
                    Writer.nullWriter(), files, said, options, null, files.getJavaFileObjects(file.toFile()));
            task.setProcessors(List.of(new DictionaryProcessor(), new InfixProcessor()));
            boolean passed = task.call();
            List<String> errors = said.getDiagnostics().stream()
                    .filter(one -> one.getKind() == Diagnostic.Kind.ERROR)
                    .map(one -> one.getLineNumber() + ": " + one.getMessage(Locale.ROOT))
                    .distinct()
                    .toList();
            assertThat(passed).as("%s", errors).isEqualTo(errors.isEmpty());
            return errors;
        }
    }

    private void assertImplemented(String source) throws IOException {
        assertThat(errors(source)).isEmpty();
        assertThat(folder.resolve("mine/LawsImpl.class")).exists();
    }

    @Test
    void theMethodsOfObjectNeedNoFormula() throws IOException {
        assertImplemented("""
                interface Laws {
                    @Infix("1") Expr<?> one();
                    @Override boolean equals(@Nullable Object other);
                    @Override @NonNull String toString();
                    @Override int hashCode();
                    @Infix("a") Expr<?> equals(int a);
                }""");
    }

    @Test
    void typesMayBeAnnotated() throws IOException {
        assertImplemented("""
                interface Laws {
                    @Infix("a + b + c + d + e + f")
                    @NonNull Expr<@NonNull Arithmetic> all(@NonNull Integer a, @NonNull BigDecimal b, @NonNull Double c,
                            @NonNull BigInteger d, @NonNull Expr<? extends @NonNull Arithmetic> e, long f);
                }""");
    }

    @Test
    void methodsMayBeInheritedOrDeclaredAgain() throws IOException {
        assertImplemented("""
                interface Base<T extends Expr<Arithmetic>> { @Infix("-a") Expr<Arithmetic> negated(T a); }
                interface Laws extends Base<Plus>, java.util.function.Supplier<Expr<Truth>>, java.util.Comparator<String> {
                    @Infix("true") Expr<Truth> get();
                    @Infix("sum(a, k, 1, 2)") <N extends Expr<? extends Arithmetic>> Expr<Arithmetic> total(N a);
                    default int compare(String a, String b) { return 0; }
                }""");
    }

    @Test
    void anInterfaceMayBeInheritedTwice() throws IOException {
        assertImplemented("""
                interface Base { @Infix("a") Expr<?> one(int a); @Infix("2") Expr<?> two(); }
                interface Left extends Base {}
                interface Right extends Base { default Expr<?> two() { return one(2); } }
                interface Laws extends Left, Right { @Infix("3") Expr<?> three(); }""");
    }

    @Test
    void formulasMayBeLarge() throws IOException {
        String sums = IntStream.range(0, 200)
                .mapToObj(i -> "sum(k%d * a, k%<d, 1, 2)".formatted(i))
                .collect(Collectors.joining(" + "));
        assertImplemented(
                """
                interface Laws {
                    @Infix("%s") Expr<?> wide(Expr<Arithmetic> a);
                    @Infix("%s") Expr<?> deep(Expr<Arithmetic> a);
                    @Infix("%s") Expr<?> nested(Expr<Arithmetic> a);
                }""".formatted(sums, "a" + " - 1".repeat(499), "sum(".repeat(200) + "a" + ", k, 1, 2)".repeat(200)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        interface Laws { @Infix("t") Expr<?> a(@Nullable String t); }                   # t is declared as String;
        interface Laws { @Infix("t") Expr<?> a(java.util.List<? super int[]> t); }      # t is declared as List<? super int[]>;
        interface Laws { @Infix("t") <T> Expr<?> a(T t); }                              # t is declared as T;
        interface Laws { @Infix("1 + t") Expr<?> a(@NonNull Expr<? extends Truth> t); } # t is declared as Expr<? extends Sort.Truth>,
        interface Laws { @Infix("1") void a(); }                                        # the method returns void;
        interface Laws extends Comparable<String> { @Infix("1") Expr<?> a(); }          # inherits compareTo(T) with
        """)
    void aMistakeIsToldInTheSameWords(String source, String text) throws IOException {
        assertThat(errors(source))
                .anySatisfy(error -> assertThat(error).startsWith("2: ").contains(text));
    }

    @Test
    void eachOverloadIsToldOfItsMistake() throws IOException {
        assertThat(errors("""
                        interface Laws {
                            @Infix("x") Expr<?> a(int b);
                            @Infix("x") Expr<?> a(long b);
                        }"""))
                .extracting(error -> error.substring(0, error.indexOf(" of the formula")))
                .containsExactlyInAnyOrder("3: column 1", "4: column 1");
    }
}
