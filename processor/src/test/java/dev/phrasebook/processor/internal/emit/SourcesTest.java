package dev.phrasebook.processor.internal.emit;

import static dev.phrasebook.processor.internal.declared.Declarations.dictionary;
import static dev.phrasebook.processor.internal.declared.Declarations.library;
import static dev.phrasebook.processor.internal.declared.Declarations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.names.LibraryNames;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcesTest {
    private static Map<String, String> sourcesOf(CdSymbol declared) {
        return Sources.of(LibraryNames.of(library(dictionary("shapes", declared)), "mine", Map.of()));
    }

    private static Stream<String> linesWith(String text, String source) {
        return source.lines().filter(line -> line.contains(text)).map(String::strip);
    }

    @Test
    void aDictionaryGetsTheClassesThatTheManualLists() {
        assertThat(sourcesOf(symbol("disc", "set")))
                .containsOnlyKeys(
                        "mine.shapes.Shapes",
                        "mine.shapes.Disc",
                        "mine.shapes.ShapesNode",
                        "mine.shapes.ShapesVisitor",
                        "mine.shapes.ShapesBaseVisitor",
                        "mine.shapes.ShapesRegistration",
                        "mine.DictionaryIndex");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            () -> set                        | f()
            (unknown... a) -> set            | f(Expr<?>... a); f(List<? extends Expr<?>> a)
            (unknown... a, unknown b) -> set | f(List<? extends Expr<?>> a, Expr<?> b)
            [unknown body] -> set            | f(Bindable variable, Expr<?> body); f(List<? extends Bindable> variables, Expr<?> body)
            """)
    void theSignatureDecidesTheFactories(String signature, String factories) {
        assertThat(linesWith("static F f(", sourcesOf(symbol("f", signature)).get("mine.shapes.Shapes")))
                .containsExactlyElementsOf(Stream.of(factories.split("; ", -1))
                        .map(one -> "public static F " + one + " {")
                        .toList());
    }

    @Test
    void accessorsAfterARepeatedParameterCountFromTheEnd() {
        String source =
                sourcesOf(symbol("f", "(set a, set... b, set c, set d) -> set")).get("mine.shapes.F");
        assertThat(linesWith("Argument", source))
                .containsExactly(
                        "return sortedArgument(0);",
                        "return repeatedArguments(1, 2);",
                        "return sortedArgument(-2);",
                        "return sortedArgument(-1);");
    }

    @Test
    void sourceIsAsciiAndMayBeInTheUnnamedPackage() {
        TypeSpec type = TypeSpec.classBuilder("A")
                .addField(FieldSpec.builder(char.class, "pi").initializer("'π'").build())
                .build();
        assertThat(linesWith("pi", Sources.of("", type).get("A"))).containsExactly("char pi = '\\u03c0';");
    }
}
