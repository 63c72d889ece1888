package dev.phrasebook.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.phrasebook.processor.DictionaryFiles;
import dev.phrasebook.processor.internal.DictionaryProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the checks of definitions and Java names through javac, and that {@code DictionaryFiles} agrees with them. */
class DefinitionChecksTest {
    @TempDir
    Path folder;

    private Compilation compile() {
        Compilation compilation = Compiling.withDictionaries(folder, "\"d.ocd\"");
        assertThat(compilation.errors()).isEmpty();
        assertThat(compilation.warnings()).isEmpty();
        return compilation;
    }

    /** Returns the first symbol's definition as {@code DictionaryFiles} reads it, and collects the warnings. */
    private Optional<String> described(List<String> warnings) throws IOException {
        return DictionaryFiles.describe(List.of(folder.resolve("d.ocd")), List.of(), warnings::add)
                .get(0)
                .symbols()
                .get(0)
                .definition();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            nn  | (relation1.lt (d.f x) x)                          | it is no equation
            nn  | (= x (d.f x))                                     | its left side is not this symbol
            nn  | (= (<OMS cdbase='urn:b' cd='d' name='f'/> x) x)   | give it cdbase="urn:test"
            nn  | (= (d.f 0) 1)                                     | must be variables
            nnn | (= (d.f x x) x)                                   | the variable 'x' twice
            nn  | (= (d.f x y) x)                                   | the symbol takes 1 argument, not 2
            nn  | (= d.f transc1.sin)                               | the symbol is an operator
            n   | (= (d.f x) x)                                     | the symbol is a constant
            nn  | [quant1.forall y (= (d.f x) y)]                   | the variable 'y' is free
            nn  | (= (d.f x) (transc1.sin x x))                     | transc1.sin takes 1 argument, not 2
            nn  | (= (d.f x) (transc1.sinn x))                      | did you mean sin?
            nn  | (= (d.f x) (d.ff x))                              | d has no symbol 'ff'; did you mean f?
            nn  | (= (d.f x) <OMV/>)                                | OMV
            nn  | <OMA cdbase='urn:test'> = (d.f x) x </OMA>        | relation1.eq has the base urn:test here
            nn  | (= (d.f x) (logic1.not x))                        | 'x' is a number or the like, but as an argument of logic1.not must be a truth value
            nn  | (= (d.f x) (relation1.lt x 1))                    | its right side is a truth value
            nn  | (logic1.equivalent (d.f x) x)                     | use relation1.eq
            nn  | (= (d.f x) (nums1.pi x))                          | 'pi' is a number or the like, so it cannot be applied
            nn  | (= (d.f x) [transc1.sin k x])                     | cannot bind variables
            nn  | (= (d.f x) (piece1.piecewise (piece1.piece x logic1.true) (piece1.otherwise logic1.true))) | one case is
            nn  | (= (d.f x) <OMF dec='1,5'/>)                      | <OMF> needs
            nn  | (= (d.f x) <OMR href='#a'/>)                      | it has a reference
            nn  | (= (d.f x) (d.f x))                               | circle: d.f -> d.f
            """)
    void aFlawedDefinitionIsLeftOutWithANoteAtItsLine(String sorts, String formula, String reason) throws IOException {
        DefiningFiles.write(folder, "f " + sorts + " " + formula);
        Compilation compilation = compile();
        assertThat(Compiling.messages(compilation.notes()))
                .singleElement()
                .asString()
                .startsWith("d.ocd:2: this definition of 'f' is left out: ")
                .contains(reason);
        assertThat(Compiling.generated(compilation).get("mine/d/DRegistration.java"))
                .doesNotContain("defineAll");

        List<String> warnings = new ArrayList<>();
        assertThat(described(warnings)).isEmpty();
        assertThat(warnings)
                .singleElement()
                .asString()
                .endsWith(Compiling.messages(compilation.notes()).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            nnn | [quant1.forall x [quant1.forall y (= (d.f x y) (arith1.plus x y))]]
            nt  | (logic1.equivalent (d.f x) (relation1.lt x 0))
            nt  | (= (d.f x) (relation1.lt x 0))
            ss  | (= (d.f x) (arith1.power x 3))
            tn  | (= (d.f x) (arith1.sum setname1.N [fns1.lambda x x]))
            nn  | (= (d.f x) (elsewhere.g x))
            -   | (= d.f <OMF dec='-INF'/>)
            -   | (= (d.f x) x)
            """)
    void aSoundOneIsCarriedInSilence(String sorts, String formula) throws IOException {
        DefiningFiles.write(folder, "f " + sorts + " " + formula);
        Compilation compilation = compile();
        List<String> warnings = new ArrayList<>();
        assertThat(Compiling.generated(compilation).get("mine/d/DRegistration.java"))
                .contains(described(warnings).orElseThrow());
        assertThat(compilation.notes()).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void onlyTheDefinitionsInACircleAreLeftOut() throws IOException {
        DefiningFiles.write(folder, "a n (= d.a d.b)", "b n (= d.b d.c)", "c n (= d.c d.b)");
        assertThat(Compiling.messages(compile().notes()))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("d.ocd:3:").endsWith("d.b -> d.c -> d.b"),
                        second -> assertThat(second).startsWith("d.ocd:4:").endsWith("d.c -> d.b -> d.c"));
    }

    @Test
    void aVeryDeepOrVeryLongOneStillCompiles() throws IOException {
        DefiningFiles.write(
                folder,
                "deep n (= d.deep " + "(transc1.sin ".repeat(5_000) + "1" + ")".repeat(5_001),
                "nearly n (= d.nearly " + "(transc1.sin ".repeat(395) + "1" + ")".repeat(396),
                "wide n (= d.wide (arith1.plus " + "nums1.pi ".repeat(10_000) + "))");
        assertThat(Compiling.messages(compile().notes()))
                .singleElement()
                .asString()
                .contains("'deep'", "400 levels");
    }

    @Test
    void theJavadocShowsDefinitionsPropertiesAndExamples() throws IOException {
        Path file = DefiningFiles.write(folder, "f nn (= (d.f x) (arith1.times 2 x))");
        String more = "<FMP><OMOBJ>" + DefiningFiles.xml("(relation1.lt (d.f 0) 1)")
                + "</OMOBJ></FMP><Example>See */ &lt;b>a&#133;b&#x378; <OMOBJ><OMSTR>*/ \\u000a {@x $L</OMSTR></OMOBJ></Example>";
        Files.writeString(file, Files.readString(file).replace("</CDDefinition>", more + "</CDDefinition>"));
        assertThat(Compiling.generated(compile()).get("mine/d/F.java"))
                .contains(
                        "Definition: <code>f(x) = 2 &#42; x</code>",
                        "<li><code>f(0) &lt; 1</code>",
                        "Examples:",
                        "<li>See &#42;/ &lt;b&gt;a b&#65533;",
                        "&#92;u000a {&#64;x $L");
    }

    @Test
    void aClashOfJavaNamesGetsANoteUntilOneIsPinned() throws IOException {
        Path file = DefiningFiles.write(folder, "isPrime nt", "is_prime nt");
        assertThat(Compiling.messages(compile().notes()))
                .singleElement()
                .asString()
                .contains("d.ocd:3:", "'is_prime'", "'isPrime'", "IsPrime_2", "java-name");

        Files.writeString(
                file,
                Files.readString(file)
                        .replace("<Name>is_prime", "<CDComment>java-name: isPrime</CDComment><Name>is_prime"));
        Compilation pinned = compile();
        assertThat(pinned.notes()).isEmpty();
        assertThat(Compiling.generated(pinned).get("mine/d/IsPrime.java")).contains("d#is_prime");
    }

    @Test
    void aDefinitionIsCheckedAgainstADictionaryOfAnEarlierCompilation() throws IOException {
        Files.writeString(
                folder.resolve("e.ocd"),
                "<CD><CDName>e</CDName><CDBase>urn:e</CDBase><CDDefinition><Name>speed</Name></CDDefinition></CD>");
        Compiling.store(
                Compiler.javac()
                        .withClasspath(Compiling.classPathWith(folder))
                        .withProcessors(new DictionaryProcessor())
                        .compile(JavaFileObjects.forSourceString(
                                "other.package-info",
                                "@dev.phrasebook.processor.Dictionaries(\"e.ocd\") package other;")),
                folder);
        DefiningFiles.write(
                folder,
                "a n (= d.a <OMS cdbase='urn:e' cd='e' name='sped'/>)",
                "b n (= d.b <OMS cdbase='urn:unknown' cd='e' name='sped'/>)",
                "c n (= d.c <OMS cdbase='urn:e' cd='unknown' name='sped'/>)");
        assertThat(Compiling.messages(compile().notes()))
                .containsExactly(
                        "d.ocd:2: this definition of 'a' is left out: e has no symbol 'sped'; did you mean speed?");
    }
}
