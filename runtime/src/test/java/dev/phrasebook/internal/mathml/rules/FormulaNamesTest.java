package dev.phrasebook.internal.mathml.rules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names that tokens with presentation markup get. */
class FormulaNamesTest {
    private static String nameOf(Expr<?> token) {
        Expr<?> bare = Attribution.strip(token);
        return bare instanceof Symbol<?> symbol ? symbol.name() : ((Variable<?>) bare).name();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <ci><mi>x</mi></ci><mi>x</mi><cn><mi>x</mi></cn>                       | x x x
            <ci><mi>x</mi></ci><ci><mi mathvariant='bold'>x</mi></ci>              | x x_1
            <ci><mi>x</mi></ci><ci>x</ci><ci>x_1</ci>                              | x_2 x x_1
            <csymbol><mi>f</mi></csymbol><csymbol>f</csymbol><ci><mi>f</mi></ci>   | f_1 f f
            <ci><mspace/></ci>                                                     | _
            <semantics><mi>x</mi><annotation-xml><ci>y</ci></annotation-xml></semantics><mi mathvariant='bold'>x</mi> | y x
            <semantics><mi>x</mi><annotation-xml name='contentequiv'><math><ci>y</ci></math></annotation-xml></semantics><mi>y</mi> | y y_1
            <semantics><mi>x</mi><annotation-xml name='alternate-representation'><ci>y</ci></annotation-xml></semantics> | y
            <semantics><mi>x</mi><annotation-xml cd='a' name='k'><ci>y</ci></annotation-xml></semantics> | x
            """)
    void aNameIsTheTextWithASuffixIfThatIsTaken(String tokens, String names) {
        Application<?> list = (Application<?>) Phrasebook.standard().read("<list>" + tokens + "</list>");

        assertThat(list.arguments().stream().map(FormulaNamesTest::nameOf).collect(joining(" ")))
                .isEqualTo(names);
    }
}
