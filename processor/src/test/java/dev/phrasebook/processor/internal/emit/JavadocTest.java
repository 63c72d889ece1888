package dev.phrasebook.processor.internal.emit;

import static dev.phrasebook.processor.internal.declared.Declarations.dictionary;
import static dev.phrasebook.processor.internal.declared.Declarations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.Parameter;
import dev.phrasebook.processor.internal.declared.SortName;
import dev.phrasebook.processor.internal.declared.Statement;
import dev.phrasebook.processor.internal.formula.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavadocTest {
    private static String exampleOf(Statement.Piece piece) {
        CdSymbol declared = symbol("c", "set").withExamples(new Statement(1, false, List.of(piece)));
        return Javadoc.of(dictionary("d"), declared).toString().replaceAll("(?s).*<li>|\n</ul>.*", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            totalDegree | ARITHMETIC | false | total degree, a number or the like
            lower_bound | UNKNOWN    | false | lower bound, of any sort
            operand7    | FUNCTION   | false | operand 7, a function
            second      | TRUTH      | false | second argument, a truth value
            operands    | SET        | true  | operands, each a set
            """)
    void aParameterIsDescribedInWords(String name, SortName sort, boolean repeated, String words) {
        assertThat(Javadoc.words(new Parameter(name, sort, repeated))).isEqualTo(words);
    }

    @Test
    void proseCannotActAsMarkup() {
        assertThat(Javadoc.prose("<b> & */ @see \\ $L\tπ"))
                .hasToString("&lt;b&gt; &amp; &#42;/ &#64;see &#92; $L &#960;\n");
    }

    @Test
    void aSymbolWithNoDescriptionStillHasItsSignatureAndUri() {
        assertThat(Javadoc.of(dictionary("d").withBase("urn:test"), symbol("c", "set")))
                .hasToString("""
                The symbol c.

                <p>Signature: <code>set</code>

                <p>Symbol: <code>urn:test/d#c</code>
                """);
    }

    @Test
    void aFormulaThatCannotBeShownWholeIsCutOrReplaced() {
        assertThat(exampleOf(new Statement.Formula("", new Tree.Variable("x".repeat(2_001)))))
                .isEqualTo("<code>" + "x".repeat(1_999) + "\n...</code>");
        assertThat(exampleOf(new Statement.InvalidFormula("", "any reason")))
                .isEqualTo("(See the dictionary for this formula.)");
    }
}
