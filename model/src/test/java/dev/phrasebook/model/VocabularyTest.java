package dev.phrasebook.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.phrasebook.cd.DictionaryIndex;
import dev.phrasebook.processor.internal.DictionaryProcessor;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests {@code @Vocabulary}, and groups that list bundled dictionaries, through javac. */
class VocabularyTest {
    private static final String SHAPES =
            "<CD><CDName>shapes</CDName><CDBase>urn:test</CDBase><CDDefinition><Name>area</Name></CDDefinition></CD>";
    private static final String WITH_SHAPES = "@dev.phrasebook.processor.Dictionaries(\"shapes.ocd\")";

    @TempDir
    Path folder;

    private static String vocabulary(String name, String symbols, String more) {
        return "@dev.phrasebook.processor.Vocabulary(name = \"" + name + "\", symbols = {\""
                + symbols.replace(" ", "\", \"") + "\"}" + more + ")";
    }

    /** Returns the abstract methods of a generated class, each as its name and the class of its parameter. */
    private List<String> abstractMethods(Compilation compilation, String className) throws Exception {
        assertThat(compilation.diagnostics()).isEmpty();
        Path classes = Files.createTempDirectory(folder, "classes");
        Compiling.store(compilation, classes);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL(), folder.toUri().toURL()},
                getClass().getClassLoader())) {
            return Stream.of(loader.loadClass(className).getMethods())
                    .filter(method -> java.lang.reflect.Modifier.isAbstract(method.getModifiers()))
                    .map(method -> method.getName() + " "
                            + Stream.of(method.getParameterTypes())
                                    .map(Class::getName)
                                    .collect(joining()))
                    .toList();
        }
    }

    @Test
    void thereIsOneAbstractMethodASymbolAndThreeMore() throws Exception {
        List<String> methods = abstractMethods(
                Compiling.withAnnotations(folder, vocabulary("Small", "arith1 transc1.sin arith1.plus", "")),
                "mine.SmallTranslator");

        assertThat(methods)
                .hasSize(12 + 1 + 3)
                .contains("visitPlus dev.phrasebook.cd.arith1.Plus", "visitSin dev.phrasebook.cd.transc1.Sin");
    }

    @Test
    void forgettingASymbolDoesNotCompile() {
        Compilation compilation =
                Compiling.withAnnotations(folder, vocabulary("Small", "transc1.sin transc1.cos", ""), """
                package mine;
                import dev.phrasebook.model.*;
                class Use1 extends SmallTranslator<Void> {
                    @Override public Void visitNumber(dev.phrasebook.math.Quantity number) { return null; }
                    @Override public Void visitVariable(Variable<?> variable) { return null; }
                    @Override public Void visitCall(Application<?> call) { return null; }
                    @Override public Void visitSin(dev.phrasebook.cd.transc1.Sin node) { return null; }
                }""");

        assertThat(Compiling.messages(compilation.errors()))
                .singleElement()
                .asString()
                .contains("does not override", "visitCos");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transc1.sine | did you mean transc1.sin?
            transc1.sni  | did you mean transc1.sin?
            trans1.sin   | did you mean transc1.sin?
            arith1.sin   | did you mean transc1.sin?
            sin          | did you mean transc1.sin?
            arith        | did you mean arith1?
            shapes.aera  | did you mean shapes.area?
            arith1.sqrt  | abs, root, sum
            xyzzy        | dictionaryPackages
            """)
    void aWrongEntryIsAnErrorOnTheAnnotation(String entry, String remedy) throws IOException {
        Files.writeString(folder.resolve("shapes.ocd"), SHAPES);

        assertThat(Compiling.withAnnotations(folder, WITH_SHAPES + "\n" + vocabulary("Small", entry, ""))
                        .errors())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.getLineNumber()).isEqualTo(3);
                    assertThat(error.getMessage(Locale.ROOT)).contains(entry, remedy);
                });
    }

    @Test
    void eachFaultOfAnAnnotationIsReported() {
        String annotations = vocabulary("a b", "arith1", "")
                + vocabulary("Two", "arith1", ", constructs = String.class, dictionaryPackages = \"absent\"")
                + vocabulary("Two", "arith1", "");

        assertThat(Compiling.messages(
                        Compiling.withAnnotations(folder, annotations).errors()))
                .satisfiesExactly(
                        name -> assertThat(name).contains("'a b'"),
                        absent -> assertThat(absent).contains("absent has no generated dictionaries"),
                        construct -> assertThat(construct).contains("java.lang.String", "Cases, Chain"),
                        twice -> assertThat(twice).contains("two vocabularies are named Two"));
    }

    @Test
    void ownDictionariesOfThisCompilationAndOfAnother() throws Exception {
        Files.writeString(folder.resolve("shapes.ocd"), SHAPES);
        Compilation together = Compiling.withAnnotations(
                folder, WITH_SHAPES + vocabulary("Own", "shapes", ", constructs = dev.phrasebook.math.Cases.class"));
        assertThat(abstractMethods(together, "mine.OwnTranslator"))
                .contains("visitArea mine.shapes.Area", "visitCases dev.phrasebook.math.Cases");

        Compiling.store(together, folder);
        Files.delete(folder.resolve("META-INF/services/" + DictionaryProvider.class.getName()));
        Compilation later = Compiling.withAnnotations(
                folder,
                "",
                "package other; " + vocabulary("Later", "shapes.area", ", dictionaryPackages = \"mine\"")
                        + " abstract class Use1 extends LaterTranslator<String> {}");
        assertThat(abstractMethods(later, "other.LaterTranslator")).contains("visitArea mine.shapes.Area");
    }

    @Test
    void anOwnDictionaryWithAnotherBaseHidesTheBundledOneOfItsName() throws Exception {
        Files.writeString(folder.resolve("shapes.ocd"), SHAPES.replace("shapes", "arith1"));
        assertThat(abstractMethods(
                        Compiling.withAnnotations(folder, WITH_SHAPES + vocabulary("Own", "arith1", "")),
                        "mine.OwnTranslator"))
                .hasSize(1 + 3)
                .contains("visitArea mine.arith1.Area");
    }

    @Test
    void aNameThatTwoPackagesHaveMustBeSettled() throws IOException {
        Files.writeString(folder.resolve("shapes.ocd"), SHAPES);
        Compiling.store(
                Compiler.javac()
                        .withClasspath(Compiling.classPathWith(folder))
                        .withProcessors(new DictionaryProcessor())
                        .compile(
                                JavaFileObjects.forSourceString("rival.package-info", WITH_SHAPES + " package rival;")),
                folder);
        String user = "package other; %s class Use1 {}";

        assertThat(Compiling.messages(Compiling.withAnnotations(
                                folder, WITH_SHAPES, user.formatted(vocabulary("V", "shapes.area", "")))
                        .errors()))
                .singleElement()
                .asString()
                .contains("mine.shapes or rival.shapes");
        assertThat(Compiling.withAnnotations(
                                folder,
                                WITH_SHAPES,
                                user.formatted(vocabulary("V", "shapes", ", dictionaryPackages = \"rival\"")))
                        .errors())
                .isEmpty();
    }

    @Test
    void allTheBundledSymbolsFitInOneTranslator() throws Exception {
        List<ContentDictionary> bundled = new DictionaryIndex()
                .names().stream().map(new DictionaryIndex()::load).toList();
        String names = bundled.stream().map(ContentDictionary::name).collect(joining(" "));

        assertThat(abstractMethods(
                        Compiling.withAnnotations(folder, vocabulary("All", names, "")), "mine.AllTranslator"))
                .hasSize(3
                        + bundled.stream()
                                .mapToInt(
                                        dictionary -> dictionary.declarations().size())
                                .sum());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                           | dev.phrasebook.cd.arith1
            <CDDefinition><Name>plus</Name></CDDefinition>                | dev.phrasebook.cd.arith1
            <CDDefinition><Name>other</Name></CDDefinition>               | mine.arith1
            """)
    void aGroupUsesTheBundledClassesUnlessItsFileSaysMore(String beside, String used) throws IOException {
        Files.writeString(folder.resolve("shapes.ocd"), SHAPES);
        Files.writeString(
                folder.resolve("all.cdg"),
                "<CDGroup><CDGroupName>all</CDGroupName>"
                        + "<CDGroupMember><CDName>arith1</CDName></CDGroupMember><CDGroupMember><CDName>shapes</CDName></CDGroupMember></CDGroup>");
        if (!beside.isEmpty()) {
            Files.writeString(
                    folder.resolve("arith1.ocd"),
                    "<CD><CDName>arith1</CDName><CDBase>" + Symbol.STANDARD_BASE + "</CDBase>" + beside + "</CD>");
        }

        Compilation compilation = Compiling.withDictionaries(folder, "\"all.cdg\"");

        assertThat(Compiling.messages(compilation.diagnostics()))
                .hasSize(used.equals("mine.arith1") ? 1 : 0)
                .allMatch(note -> note.contains("is bundled"));
        Map<String, String> sources = Compiling.generated(compilation);
        assertThat(sources.get("mine/AllGroupVisitor.java"))
                .contains("import " + used + ".Arith1Visitor;", "import mine.shapes.ShapesVisitor;");
        assertThat(sources.containsKey("mine/arith1/Arith1.java")).isEqualTo(used.equals("mine.arith1"));
    }
}
