package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.math.Translator;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests {@code covers} of {@code @Vocabulary}: a translator must handle at run time what the compiler accepted. */
class CoversTest {
    private static final String DICTIONARIES = "@dev.phrasebook.processor.Dictionaries(\"d.ocd\")";

    @TempDir
    Path folder;

    private static String vocabulary(String symbols, String constructs, String covers) {
        UnaryOperator<String> quoted = names -> names.replaceAll("\\S+", "\"$0\",");
        return "@dev.phrasebook.processor.Vocabulary(name = \"V\", symbols = {" + quoted.apply(symbols)
                + "}, covers = {" + quoted.apply(covers) + "}, constructs = {"
                + constructs.replaceAll("\\S+", "dev.phrasebook.math.$0.class,") + "})";
    }

    /** Compiles a translator in which every method returns its argument, and passes it to the test. */
    private void withTranslator(String annotations, Consumer<Translator<?>> test) throws Exception {
        Compilation first = Compiling.withAnnotations(folder, annotations);
        assertThat(first.diagnostics()).isEmpty();
        String source = Objects.requireNonNull(Compiling.generated(first).get("mine/VTranslator.java"));
        String methods = Pattern.compile("abstract R (visit\\w+\\(.* (\\w+)\\));")
                .matcher(source)
                .results()
                .map(method -> "@Override public Object " + method.group(1) + " { return " + method.group(2) + "; }")
                .collect(Collectors.joining());
        Compilation second = Compiling.withAnnotations(
                folder,
                annotations,
                "package mine;"
                        + source.lines()
                                .filter(line -> line.startsWith("import"))
                                .collect(Collectors.joining()) + """
                public class Use1 extends VTranslator<Object> {
                    @Override public Object visitNumber(dev.phrasebook.math.Quantity number) { return number; }
                    @Override public Object visitVariable(dev.phrasebook.model.Variable<?> variable) { return variable; }
                    @Override public Object visitCall(dev.phrasebook.model.Application<?> call) { return call; }
                """ + methods + "}");
        Path classes = Files.createTempDirectory(folder, "classes");
        Compiling.store(second, classes);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            if (annotations.startsWith(DICTIONARIES)) {
                Class.forName("mine.d.DRegistration", true, loader);
            }
            test.accept((Translator<?>)
                    loader.loadClass("mine.Use1").getConstructor().newInstance());
        }
    }

    @Test
    void aCoveredSymbolArrivesWrittenOutAndNoOtherDoes() throws Exception {
        var x = numeric("x");
        withTranslator(vocabulary("arith1.divide transc1.cos", "", "transc1.sec"), translator -> {
            assertThat(translator.translate(sec(sec(x)))).isEqualTo(divide(1, cos(sec(x))));
            assertThat(translator.symbolsOutside(sec(sec(x)))).isEmpty();
            assertThat(translator.symbolsOutside(sec(csc(x)))).hasToString("[transc1.csc]");
            assertThat(translator.symbolsOutside(Exprs.apply(sec(x).head(), x, x)))
                    .hasToString("[transc1.sec]");
        });
    }

    @Test
    void whatIsStatedInCodeNeedsOnlyWhatTheCompilerAskedFor() throws Exception {
        var x = numeric("x");
        var p = logical("p");
        withTranslator(
                vocabulary(
                        "logic1.and logic1.or logic1.not logic1.true relation1.leq relation1.geq",
                        "Cases",
                        "logic1 minmax1"),
                translator -> {
                    assertThat(translator.symbolsOutside(max(x, min(x, x, x)))).isEmpty();
                    for (int count = 0; count < 5; count++) {
                        for (Symbol<?> connective : List.of(Logic1.XOR, Logic1.XNOR, Logic1.NAND, Logic1.NOR)) {
                            assertThat(translator.symbolsOutside(
                                            Exprs.apply(connective, Collections.nCopies(count, p))))
                                    .isEmpty();
                        }
                    }
                });
    }

    @Test
    void aUsersDefinitionMayUseDeclaredConstructs() throws Exception {
        DefiningFiles.write(
                folder,
                "f nn (= (d.f x) (arith1.sum (interval1.integer_interval 1 x) [fns1.lambda k (minmax1.max (set1.set k d.c))]))",
                "c n (= d.c (bigfloat1.bigfloat 1 10 3))");
        withTranslator(DICTIONARIES + vocabulary("relation1.geq", "Cases SumOrProduct", "d.f"), translator -> {
            Expr<?> call = Exprs.apply(Exprs.symbol("urn:test", "d", "f"), numeric("k"));
            assertThat(translator.symbolsOutside(call)).isEmpty();
            assertThat(translator.translate(call)).isInstanceOf(SumOrProduct.class);
        });
    }

    @Test
    void sbmlsSymbolsGetMethods() throws Exception {
        Expr<?> time = Exprs.symbol("http://www.sbml.org/sbml/symbols/time", "external", "time");
        Symbol<?> delay = Exprs.symbol("http://www.sbml.org/sbml/symbols/delay", "external", "delay");
        withTranslator(vocabulary("sbml distrib.normal", "", ""), translator -> {
            assertThat(translator.translate(time)).isEqualTo(time);
            assertThat(translator.symbolsOutside(Exprs.apply(delay, time, time)))
                    .isEmpty();
            assertThat(translator.symbolsOutside(Exprs.apply(delay, time))).containsExactly(delay);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            arith1 transc1.cos | transc1.cot     | transc1.cot -> transc1.tan -> transc1.sin, which is not declared and has no definition; add "transc1.sin" to symbols
            arith1 transc1.sin | d.f d.g         | d.f -> d.g -> transc1.sec -> transc1.cos, which
            arith1             | transc1.sin     | cannot cover transc1.sin: it has no definition
            arith1             | sbml.time       | add "sbml.time" to symbols
            arith1             | transc1.sex     | did you mean transc1.sec?
            sbml.tme           | arith1.minus    | did you mean sbml.time?
            calculus1          | d.value         | the operator transc1.sin as a value
            relation1          | minmax1.max     | piece1.piecewise, which is not declared and has no definition; add "piece1.piecewise" to symbols, or Cases.class to constructs
            """)
    void aGapIsAnErrorThatShowsTheWay(String symbols, String covers, String message) throws IOException {
        DefiningFiles.write(
                folder,
                "f nn (= (d.f x) (d.g x))",
                "g nn (= (d.g x) (transc1.sec x))",
                "value - (= d.value (calculus1.diff transc1.sin))");
        assertThat(Compiling.messages(Compiling.withAnnotations(folder, DICTIONARIES + vocabulary(symbols, "", covers))
                        .errors()))
                .first()
                .asString()
                .contains(message);
    }

    @Test
    void theDefinitionsOfAnEarlierCompilationCount() throws IOException {
        DefiningFiles.write(folder, "f nn (= (d.f x) (transc1.sec x))");
        Compiling.store(Compiling.withDictionaries(folder, "\"d.ocd\""), folder);
        Files.delete(folder.resolve("d.ocd"));
        assertThat(Compiling.messages(Compiling.withAnnotations(folder, vocabulary("arith1", "", "d"))
                        .errors()))
                .singleElement()
                .asString()
                .contains("d.f -> transc1.sec -> transc1.cos");
    }
}
