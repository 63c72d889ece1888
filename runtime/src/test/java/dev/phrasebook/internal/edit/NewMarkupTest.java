package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewMarkupTest {
    @Test
    void aValueFromSingleQuotesIsSafeInDoubleQuotes() {
        assertThat(NewMarkup.attribute("cdbase", "a\"b&amp;c")).isEqualTo(" cdbase=\"a&quot;b&amp;c\"");
    }

    @Test
    void anOperatorOfOpenMathStaysOnTheLineOfItsApplication() {
        String before = """
                <OMOBJ>
                  <OMA><OMV name='f'/>
                    <OMI>1</OMI>
                  </OMA>
                </OMOBJ>""";
        assertThat(Edits.applying("f(?x) -> list1.list(abs(?x))", before)).isEqualTo("""
                <OMOBJ>
                  <OMA><OMS cd="list1" name="list"/>
                    <OMA><OMS cd="arith1" name="abs"/>
                      <OMI>1</OMI>
                    </OMA>
                  </OMA>
                </OMOBJ>""");
    }

    @Test
    void aContainerHasNoOperatorToKeepOnItsLine() {
        String before = """
                <math>
                  <apply><abs/>
                    <ci>x</ci>
                  </apply>
                </math>""";
        assertThat(Edits.applying("abs(?x) -> list1.list(?x, 1e-3)", before)).isEqualTo("""
                <math>
                  <list>
                    <ci>x</ci>
                    <cn type="e-notation">1<sep/>-3</cn>
                  </list>
                </math>""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            f(?x) -> abs(?x) | <OMA cdbase="urn:b"><OMS cdbase="http://www.openmath.org/cd" cd="arith1" name="abs"/><OMS cd='c' name='k'/></OMA>
            f(?x) -> 1       | <OMI>1</OMI>
            """)
    void theBaseOfAReplacedElementGoesOnlyOnOneWithChildren(String rule, String after) {
        assertThat(Edits.applying(
                        rule, "<OMOBJ><OMA cdbase='urn:b'><OMV name='f'/><OMS cd='c' name='k'/></OMA></OMOBJ>"))
                .isEqualTo("<OMOBJ>" + after + "</OMOBJ>");
    }

    @Test
    void aNewSymbolKeepsItsOwnBase() {
        assertThat(Edits.changing(
                        x -> Exprs.symbol("urn:own", "c", "k"), "<OMOBJ cdbase='urn:b'><OMV name='x'/></OMOBJ>"))
                .isEqualTo("<OMOBJ cdbase='urn:b'><OMS cdbase=\"urn:own\" cd=\"c\" name=\"k\"/></OMOBJ>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <math><ci xmlns:c='urn:c'>x</ci></math> | <math><cn xmlns:c="urn:c" c:units="mV">2</cn></math>
            <math><ci xmlns:c='urn:other'>x</ci></math> | <math><cn xmlns:c="urn:c" c:units="mV">2</cn></math>
            <html xmlns:c='urn:c'><br><math><ci>x</ci></math> | <html xmlns:c='urn:c'><br><math><cn c:units="mV">2</cn></math>
            """)
    void aPrefixThatTheNewTermNeedsIsDeclaredOnce(String before, String after) {
        Expr<?> number = Phrasebook.standard().read("<cn xmlns:c='urn:c' c:units='mV'>2</cn>");
        assertThat(Edits.changing(x -> number, before)).isEqualTo(after);
    }

    @Test
    void foreignMarkupGetsNoPrefix() {
        String annotated =
                "<semantics><ci>y</ci><annotation-xml encoding=\"text/html\"><b xmlns=\"urn:h\">y</b></annotation-xml></semantics>";
        String math = "<m:math xmlns:m='http://www.w3.org/1998/Math/MathML'>%s</m:math>";
        assertThat(Edits.changing(x -> Phrasebook.standard().read(annotated), math.formatted("<m:ci>x</m:ci>")))
                .isEqualTo(math.formatted("<m:semantics><m:ci>y</m:ci><m:annotation-xml encoding=\"text/html\">"
                        + "<b xmlns=\"urn:h\">y</b></m:annotation-xml></m:semantics>"));
    }
}
