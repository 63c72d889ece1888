package dev.phrasebook.processor.internal.names;

import static dev.phrasebook.processor.internal.declared.Declarations.dictionary;
import static dev.phrasebook.processor.internal.declared.Declarations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.ImmutableCdSymbol;
import dev.phrasebook.processor.internal.read.RecordedFindings;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryNamesTest {
    private static final ImmutableCdSymbol CAMEL = symbol("isPrime", "truth").withLine(2);
    private static final ImmutableCdSymbol SNAKE = symbol("is_prime", "truth").withLine(3);
    private static final String CLASH =
            "note shapes.ocd:3: the symbol 'is_prime' has a Java name in common with 'isPrime', which comes first, "
                    + "so it gets IsPrime_2 and IS_PRIME_2; to keep names from changing with the order, "
                    + "give one of them <CDComment>java-name: NAME</CDComment>";

    private static DictionaryNames names(CdSymbol... symbols) {
        return DictionaryNames.of(dictionary("shapes", symbols), "mine.shapes");
    }

    private static Stream<String> javaNames(DictionaryNames names) {
        return names.symbols().stream()
                .map(one -> one.type().simpleName() + " " + one.factory() + " " + one.constant());
    }

    private static List<String> notes(DictionaryNames names) {
        RecordedFindings recorded = new RecordedFindings();
        names.noteClashes(recorded.findings());
        return recorded.messages();
    }

    @Test
    void theEarlierOfTwoSymbolsKeepsTheNameAndTheOtherGetsANote() {
        DictionaryNames names = names(CAMEL, SNAKE);
        assertThat(javaNames(names)).containsExactly("IsPrime isPrime IS_PRIME", "IsPrime_2 isPrime_2 IS_PRIME_2");
        assertThat(notes(names)).containsExactly(CLASH);
    }

    @Test
    void aPinnedNameWinsWithoutANoteAndTheOrderStays() {
        DictionaryNames names = names(CAMEL, SNAKE.withPinnedName("isPrime"));
        assertThat(javaNames(names)).containsExactly("IsPrime_2 isPrime_2 IS_PRIME_2", "IsPrime isPrime IS_PRIME");
        assertThat(names.known().classes().keySet()).containsExactly("isPrime", "is_prime");
        assertThat(notes(names)).isEmpty();
    }

    @Test
    void twoSymbolsThatPinOneNameStillClash() {
        assertThat(notes(names(CAMEL.withPinnedName("isPrime"), SNAKE.withPinnedName("isPrime"))))
                .containsExactly(CLASH);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            shapes,              ShapesSymbol
            shapes_node,         ShapesNodeSymbol
            shapesvisitor,       ShapesvisitorSymbol
            shapes_base_visitor, ShapesBaseVisitorSymbol
            shapes_registration, ShapesRegistrationSymbol
            """)
    void aSymbolNeverTakesTheNameOfOneOfItsDictionarysClasses(String name, String type) {
        assertThat(names(symbol(name, "set")).symbols().get(0).type()).isEqualTo(ClassName.get("mine.shapes", type));
    }

    @Test
    void accessorsAvoidInheritedMethodsKeywordsAndEachOther() {
        CdSymbol declared = symbol("f", "(set size, set as_set, set class, set side, set side) -> set");
        assertThat(names(declared).symbols().get(0).accessors())
                .containsExactly("size_2", "asSet_2", "class_", "side", "side_2");
    }
}
