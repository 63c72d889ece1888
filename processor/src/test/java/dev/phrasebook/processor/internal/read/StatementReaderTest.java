package dev.phrasebook.processor.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.internal.declared.Statement;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.formula.Trees;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatementReaderTest {
    private static List<Statement.Piece> pieces(String content) {
        return StatementReader.read(Parsing.example(content)).pieces();
    }

    @Test
    void proseAndFormulasKeepTheirOrder() {
        assertThat(pieces("\n Take\n  this: <OMI>1</OMI>\n <em>not  <b>that</b></em><OMI>one</OMI>"))
                .containsExactly(
                        new Statement.Words("Take this:"),
                        new Statement.Formula("<OMI>1</OMI>", Trees.parse("1")),
                        new Statement.Words("not that"),
                        new Statement.InvalidFormula("<OMI>one</OMI>", "'one' is not an integer"));
    }

    @Test
    void theCopiedXmlIsEscapedAndHasNoNamespaces() {
        assertThat(pieces("<m:OMSTR xmlns:m='urn:m' m:note='n' id='\"'><?skip me?><![CDATA[a<b]]></m:OMSTR>"))
                .containsExactly(new Statement.Formula("<OMSTR id=\"&quot;\">a&lt;b</OMSTR>", new Tree.Text("a<b")));
    }

    @Test
    void aFormulaMayBeNested400LevelsDeep() {
        String deepest = "<OMA>".repeat(400) + "<OMI>1</OMI>" + "</OMA>".repeat(400);
        assertThat(pieces(deepest).get(0)).isInstanceOf(Statement.Formula.class);
        assertThat(pieces("<OMA>" + deepest + "</OMA>"))
                .containsExactly(new Statement.InvalidFormula("", "it is nested more than 400 levels deep"));
    }
}
