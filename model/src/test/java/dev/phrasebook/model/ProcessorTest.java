package dev.phrasebook.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.phrasebook.processor.internal.DictionaryProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests {@code @Dictionaries} through javac. These tests are in this module because generated code needs the model. */
class ProcessorTest {
    private static final String VISITOR = """
            package mine;
            class Use1 implements mine.shapes.ShapesVisitor<String> {
                @Override public String visitArea(mine.shapes.Area node) { return "" + mine.shapes.Shapes.area(node); }
            }
            """;

    @TempDir
    Path folder;

    private void write(String file, String text) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), text);
    }

    private static String dictionary(String name, String... symbols) {
        return "<CD><CDName> " + name + " </CDName><CDBase>" + Symbol.STANDARD_BASE + "</CDBase>"
                + Stream.of(symbols)
                        .map(symbol -> "\n<CDDefinition><Name>" + symbol + (symbol.contains("</Name>") ? "" : "</Name>")
                                + "</CDDefinition>")
                        .collect(joining())
                + "</CD>";
    }

    private static String signature(String name, String... types) {
        return "\n<Signature name='" + name + "'><OMOBJ><OMA><OMS cd='sts' name='mapsto'/>"
                + Stream.of(types)
                        .map(type -> type.startsWith("<") ? type : "<OMV name='" + type + "'/>")
                        .collect(joining())
                + "</OMA></OMOBJ></Signature>";
    }

    @Test
    void addingASymbolBreaksAVisitorAndRemovingOneBreaksItsUse() throws IOException {
        write("shapes.ocd", dictionary("shapes", "area"));
        assertThat(Compiling.withDictionaries(folder, "\"shapes.ocd\"", VISITOR).diagnostics())
                .isEmpty();
        write("shapes.ocd", dictionary("shapes", "area", "volume"));
        assertThat(Compiling.withDictionaries(folder, "\"shapes.ocd\"", VISITOR).errors())
                .singleElement()
                .satisfies(error -> assertError(error, "does.not.override.abstract", 2, "visitVolume"));
        write("shapes.ocd", dictionary("shapes"));
        assertThat(Compiling.withDictionaries(folder, "\"shapes.ocd\"", VISITOR).errors())
                .first()
                .satisfies(error -> assertError(error, "cant.resolve.location", 3, "class Area"));
    }

    @Test
    void aDeepExampleIsReadWhateverTheJdkWouldAllow() throws IOException {
        String example =
                "<OMA><OMV name='f'/>".repeat(10_000) + "<OMS cd='deep' name='absent'/>" + "</OMA>".repeat(10_000);
        write("deep.ocd", dictionary("deep", "f</Name><Example><OMOBJ>" + example + "</OMOBJ></Example>"));
        // This is the default of JDK 25.
        System.setProperty("jdk.xml.maxElementDepth", "100");
        try {
            Compilation compilation = Compiling.withDictionaries(folder, "\"deep.ocd\"");

            assertThat(compilation.errors()).isEmpty();
            assertThat(Compiling.messages(compilation.diagnostics()))
                    .singleElement()
                    .asString()
                    .contains("absent");
        } finally {
            System.clearProperty("jdk.xml.maxElementDepth");
        }
    }

    private static void assertError(Diagnostic<?> error, String code, long line, String words) {
        assertThat(error.getCode()).isEqualTo("compiler.err." + code);
        assertThat(error.getLineNumber()).isEqualTo(line);
        assertThat(error.getMessage(Locale.ROOT)).contains(words);
    }

    @Test
    void signaturesAndMembersMayLieElsewhere() throws IOException {
        write(
                "groups/all.cdg",
                "<CDGroup><CDGroupName>all</CDGroupName><CDGroupMember><CDName>shapes</CDName></CDGroupMember></CDGroup>");
        write("cds/shapes.ocd", dictionary("shapes", "area"));
        write(
                "types/shapes.sts",
                "<CDSignatures>"
                        + signature(
                                "area",
                                "<OMA><OMS cd='sts' name='nary'/><OMV name='Boolean'/></OMA>",
                                "Set",
                                "AbelianGroup")
                        + "</CDSignatures>");
        Compilation compilation = Compiling.withDictionaries(
                folder, "value = \"groups/all.cdg\", memberFolders = \"cds\", signatureFolders = \"types\"");
        assertThat(compilation.diagnostics()).isEmpty();
        Map<String, String> sources = Compiling.generated(compilation);
        assertThat(sources.get("mine/AllGroupVisitor.java")).contains("ShapesVisitor<R> shapes();");
        assertThat(sources.get("mine/shapes/ShapesRegistration.java")).contains("@ForGeneratedCode");
        assertThat(sources.get("mine/shapes/Area.java"))
                .contains(
                        "extends Application<Sort.Arithmetic>",
                        "Expr<? extends Sort.Set> second()",
                        "(truth... operands, set second) -&gt; arithmetic",
                        "http://www.openmath.org/cd/shapes#area");
    }

    @Test
    void awkwardNamesAndDescriptionsCompileTheSameEveryTime() throws IOException {
        List<String> symbols = new ArrayList<>(
                List.of(
                        "int",
                        "class",
                        "a-b",
                        "a_b",
                        "aB",
                        "AB",
                        "Object",
                        "String",
                        "Override",
                        "SuppressWarnings",
                        "SafeVarargs",
                        "List",
                        "Arrays",
                        "Optional",
                        "Expr",
                        "Sort",
                        "Parts",
                        "Symbol",
                        "Application",
                        "ContentDictionary",
                        "Assembler",
                        "ForGeneratedCode",
                        "IndexOutOfBoundsException",
                        "R",
                        "r",
                        "java",
                        "dev",
                        "mine",
                        "odd",
                        "oddVisitor",
                        "odd_node",
                        "toString",
                        "wait",
                        "yield",
                        "_",
                        "2d",
                        "größe",
                        "α",
                        "con",
                        "DICTIONARY",
                        " padded ",
                        "visit",
                        "accept",
                        "$x",
                        "a\"b\\u000a",
                        "described</Name><Description>*/ \\u000a \\users {@link X} @param &lt;b&gt; &amp; $L 𝑞</Description>"));
        for (String role : List.of("constant", "binder", "error", "attribution")) {
            Stream.of("null", "true", "Binding", "Bindable", "Z")
                    .forEach(name -> symbols.add(name + role.charAt(0) + "</Name><Role>" + role + "</Role>"));
        }
        write("file.ocd", dictionary("odd", symbols.toArray(String[]::new)));
        write(
                "file.sts",
                "<CDSignatures>" + signature("List", "<OMA><OMS cd='sts' name='nary'/><OMV name='Set'/></OMA>", "Set")
                        + "</CDSignatures>");
        List<String> others =
                List.of("int", "Odd", "a-b", "object", "java", "visit", "String", "list", "r", "optional", "parts");
        for (int i = 0; i < others.size(); i++) {
            write(i + ".ocd", dictionary(others.get(i), "f", "Object"));
        }
        write(
                "g.cdg",
                others.stream()
                        .map(name -> "<CDGroupMember><CDName>" + name + "</CDName></CDGroupMember>")
                        .collect(joining("", "<CDGroup>", "</CDGroup>")));
        write("empty.cdg", "<CDGroup/>");
        String annotation = IntStream.range(0, others.size())
                .mapToObj(i -> "\"" + i + ".ocd\"")
                .collect(joining(", ", "{\"file.ocd\", \"g.cdg\", \"empty.cdg\", ", "}"));
        Compilation compilation = Compiling.withDictionaries(folder, annotation);
        assertThat(Compiling.messages(compilation.notes()))
                .hasSameSizeAs(compilation.diagnostics())
                .hasSize(4)
                .allMatch(note -> note.contains("has a Java name in common with"));
        assertThat(Compiling.generated(compilation))
                .isEqualTo(Compiling.generated(Compiling.withDictionaries(folder, annotation)));
        assertThat(Compiling.generated(compilation).keySet().stream().map(name -> name.toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
    }

    @Test
    void allErrorsComeInOneRunOnTheAnnotation() throws IOException {
        write("a.ocd", dictionary("same"));
        write("b.ocd", "\n" + dictionary("same"));
        write("broken.ocd", "<CD>\n<CDName>x</CDName>\n<CDDefinition></CD>");
        write("g.cdg", "<CDGroup>\n<CDGroupMember><CDName>gone</CDName></CDGroupMember></CDGroup>");
        Compilation compilation =
                Compiling.withDictionaries(folder, "{\"a.ocd\", \"b.ocd\", \"broken.ocd\", \"absent.ocd\", \"g.cdg\"}");
        assertThat(Compiling.messages(compilation.errors()))
                .satisfiesExactly(
                        text -> assertThat(text).startsWith("b.ocd:2:").contains("a.ocd", "change one <CDName>"),
                        text -> assertThat(text).startsWith("broken.ocd:3: malformed XML"),
                        text -> assertThat(text).startsWith("absent.ocd: file not found"),
                        text -> assertThat(text).startsWith("g.cdg:2:").contains("'gone'", "memberFolders"));
        assertThat(compilation.errors())
                .allSatisfy(error -> assertThat(error.getLineNumber()).isEqualTo(2));
    }

    @Test
    void flawsAreWarnings() throws IOException {
        write("d.ocd", dictionary("d", "f", "f", "g</Name><Example><OMOBJ><OMA/></OMOBJ></Example>"));
        write(
                "d.sts",
                "<CDSignatures>\n<Signature name='f'><OMOBJ><OMS name='Object'/></OMOBJ></Signature></CDSignatures>");
        Compilation compilation = Compiling.withDictionaries(folder, "\"d.ocd\"");
        assertThat(compilation.errors()).isEmpty();
        assertThat(Compiling.messages(compilation.warnings()))
                .satisfiesExactly(
                        text -> assertThat(text).startsWith("d.sts:2: the signature of 'f'"),
                        text -> assertThat(text).startsWith("d.ocd:3: the symbol 'f' is a duplicate"),
                        text -> assertThat(text).startsWith("d.ocd:4: mend this example"));
    }

    @Test
    void theServiceFileKeepsTheIndexesOfAnEarlierRunThatStillExist() throws IOException {
        String services = "out/META-INF/services/" + DictionaryProvider.class.getName();
        write(services, "gone.DictionaryIndex\nkept.DictionaryIndex\n");
        write("out/kept/DictionaryIndex.class", "");
        write("out/d.ocd", dictionary("d"));
        write("package-info.java", "@dev.phrasebook.processor.Dictionaries(\"d.ocd\") package mine;");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:only",
                        "-processor",
                        DictionaryProcessor.class.getName(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        folder.resolve("out").toString(),
                        folder.resolve("package-info.java").toString());
        assertThat(status).isZero();
        assertThat(Files.readAllLines(folder.resolve(services)))
                .containsExactly("kept.DictionaryIndex", "mine.DictionaryIndex");
    }
}
