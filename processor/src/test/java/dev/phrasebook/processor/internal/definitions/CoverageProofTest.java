package dev.phrasebook.processor.internal.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.formula.TreeText;
import dev.phrasebook.processor.internal.formula.Trees;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import dev.phrasebook.processor.internal.names.KnownSymbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverageProofTest {
    private static final String UNARY = "(arithmetic x) -> arithmetic";
    private static final List<KnownDictionary> DICTIONARIES = List.of(
            known(
                    "d",
                    entry("top", UNARY, "[fns1.lambda x (d.middle x)]"),
                    entry("middle", UNARY, "[fns1.lambda x (d.bottom x)]"),
                    entry("bottom", UNARY, ""),
                    entry("loop", "arithmetic", "d.loop"),
                    entry("mean", "(arithmetic... xs) -> arithmetic", "[fns1.lambda x x]"),
                    entry("untyped", "(unknown... operands) -> unknown", "1"),
                    entry("alias", "arithmetic", "d.untyped"),
                    entry("higher", "function", "d.bottom"),
                    entry("key", "key", ""),
                    entry("keyed", "unknown", "d.key"),
                    entry("label", "unknown", "t:text")),
            known("logic1", entry("xor", "(truth... operands) -> truth", "[fns1.lambda p q (d.bottom p q)]")));

    private final List<String> gaps = new ArrayList<>();

    private static KnownSymbol entry(String name, String signature, String meaning) {
        return new KnownSymbol(
                name, "", signature, "", "", meaning.isEmpty() ? "" : TreeText.write(Trees.parse(meaning)));
    }

    private static KnownDictionary known(String name, KnownSymbol... symbols) {
        return new KnownDictionary(name, Tree.Symbol.STANDARD_BASE, ClassName.OBJECT, Map.of(), List.of(symbols));
    }

    private static List<String> words(String text) {
        return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
    }

    private static Set<Tree.Symbol> symbols(String labels) {
        return words(labels).stream().map(Tree.Symbol::standard).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private Set<Tree.Symbol> writtenOut(String declared, String constructs, String covered) {
        return new CoverageProof(DICTIONARIES, symbols(declared), Set.copyOf(words(constructs)))
                .writtenOutFor(symbols(covered), gaps::add);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            d.bottom,      '',       d.top,               d.top d.middle
            d.middle,      '',       d.top d.middle,      d.top
            '',            '',       d.alias,             d.alias d.untyped
            d.key,         '',       d.keyed,             d.keyed
            d.bottom,      '',       logic1.xor,          logic1.xor
            relation1.leq, Cases,    minmax1.min,         minmax1.min
            '',            Extremum, minmax1.min,         ''
            '',            Cases,    piece1.piece,        ''
            '',            '',       nums1.based_integer, ''
            """)
    void definitionsAreFollowedDownToWhatIsDeclared(
            String declared, String constructs, String covered, String expected) {
        assertThat(writtenOut(declared, constructs, covered)).containsExactlyElementsOf(symbols(expected));
        assertThat(gaps).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d.top d.middle d.bottom | d.top: d.top -> d.middle -> d.bottom, which is not declared and has no definition; add "d.bottom" to symbols
            d.loop                  | d.loop: its definition goes round in a circle: d.loop -> d.loop; add "d.loop" to symbols
            d.mean                  | d.mean: it takes any number of arguments, but is defined for one number only; add "d.mean" to symbols
            d.higher                | d.higher: it is defined with the operator d.bottom as a value, which a translator has no method for; add "d.higher" to symbols
            d.label                 | d.label: it is defined with a string or bytes, which a translator has no method for; add "d.label" to symbols
            arith1.sum              | arith1.sum: it has no definition; add "arith1.sum" to symbols, or SumOrProduct.class to constructs
            """)
    void eachGapIsReportedOnceWithItsRemedy(String covered, String message) {
        writtenOut("", "Cases", covered);
        assertThat(gaps).containsExactly("cannot cover " + message);
    }
}
