package dev.phrasebook.processor.internal.read;

import static dev.phrasebook.processor.internal.declared.Declarations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.ImmutableCdSymbol;
import dev.phrasebook.processor.internal.declared.Parameter;
import dev.phrasebook.processor.internal.declared.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolReaderTest {
    private final List<String> messages = new ArrayList<>();

    private CdSymbol read(String content, @Nullable String type) {
        String xml = "<CD><CDDefinition><Name> f </Name>" + content + "</CDDefinition></CD>";
        return new SymbolReader(
                        Parsing.bind(xml, "CD", Xml.Dictionary.class).symbols.get(0),
                        text -> messages.add("warning: " + text),
                        text -> messages.add("note: " + text),
                        text -> messages.add("mild: " + text),
                        text -> messages.add("signature: " + text))
                .read(type == null ? null : Parsing.type(type));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                   |                            | (unknown... operands) -> unknown
            ''                   | Set                        | set
            ''                   | (structure Ring)           | set
            ''                   | attribution                | key
            ''                   | binder                     | [unknown body] -> unknown
            ''                   | (mapsto Set error)         | (set operand) -> error
            ''                   | (mapsto Set)               | () -> set
            ''                   | (mapsto Set (nassoc B) Z)  | (set first, truth... operands) -> arithmetic
            ''                   | (mapsto (mapsto Z Z) Z B)  | (function first, arithmetic second) -> truth
            constant             |                            | unknown
            constant             | (mapsto Z Z)               | function
            semantic-attribution |                            | key
            error                | error                      | (unknown... operands) -> error
            binder               | (mapsto B Set)             | [truth body] -> set
            binder               | (mapsto B B Set)           | [unknown body] -> unknown
            binder               | (mapsto (nary B) Set)      | [unknown body] -> unknown
            """)
    void theRoleAndTheTypeGiveTheSignature(String role, @Nullable String type, String signature) {
        assertThat(read("<Role>" + role + "</Role>", type).signature().text()).isEqualTo(signature);
        assertThat(messages).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (List Set)                   | make it an application of sts.mapsto
            (mapsto Z (nary Z))          | give it a single result, and at most one nary or nassoc argument
            (mapsto (nary Z) (nary B) Z) | give it a single result, and at most one nary or nassoc argument
            """)
    void anUnusableTypeIsIgnoredWithAWarning(String type, String remedy) {
        assertThat(read("", type).signature().isUnconstrained()).isTrue();
        assertThat(messages).containsExactly("signature: is ignored; " + remedy);
    }

    @Test
    void argumentsAreNamedByOrdinalsAndThenByNumber() {
        assertThat(read("", "(mapsto Z Z Z Z Z Z Z Z)").parameters())
                .extracting(Parameter::name)
                .containsExactly("first", "second", "third", "fourth", "fifth", "sixth", "operand7");
    }

    @Test
    void commentsNameTheArgumentsAndPinTheJavaName() {
        CdSymbol read = read(
                "<CDComment> arguments: base-width,\n höhe </CDComment><CDComment>java-name: area_2</CDComment>",
                "(mapsto Z Z Z)");
        assertThat(read.parameters()).extracting(Parameter::name).containsExactly("base-width", "höhe");
        assertThat(read.pinnedName()).contains("area_2");
        assertThat(messages).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Role>aplication</Role>                 | warning: has the unknown role 'aplication', which is ignored; did you mean application?
            <Role>verb</Role>                       | warning: has the unknown role 'verb', which is ignored; use one of [application, attribution, binder, constant, error, semantic-attribution]
            <CDComment>arguments: a, b</CDComment>  | warning: has argument names that do not fit its signature; give 1, with commas between
            <CDComment>arguments: a.b</CDComment>   | warning: has argument names that do not fit its signature; give 1, with commas between
            <CDComment>java-name: 2d</CDComment>    | mild: pins the Java name '2d', which is ignored; use ASCII letters, digits and _
            <CDComment>javaname: g</CDComment>      | note: has a comment that starts with 'javaname:'; did you mean 'java-name:'?
            <FMP kind='definition'/>                | mild: has an FMP of the kind 'definition', which defines nothing; did you mean 'defining'?
            """)
    void aMistakeIsReportedAndHasNoEffect(String content, String message) {
        CdSymbol read = read(content, "(mapsto Z Z)");
        assertThat(messages).containsExactly(message);
        assertThat(read.formalProperties()).noneMatch(Statement::isDefining);
        assertThat(ImmutableCdSymbol.copyOf(read).withFormalProperties())
                .isEqualTo(symbol("f", "(arithmetic operand) -> arithmetic"));
    }

    @Test
    void proseIsSplitAtBlankLinesAndOtherwiseJoined() {
        CdSymbol read = read("<Description>\n\nOne\n  line.\n \nTwo.</Description><CMP> </CMP><CMP>a\n= b</CMP>", null);
        assertThat(read.paragraphs()).containsExactly("One line.", "Two.");
        assertThat(read.properties()).containsExactly("a = b");
    }
}
