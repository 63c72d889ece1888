package dev.phrasebook.jaxb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.ls.DOMImplementationLS;
import org.xml.sax.InputSource;

class FailurePathsTest {
    /** A ; stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <math>;<apply><sin/>;  <!-- <ci/> --><cn>3,14</cn><cn>1</cn></apply></math>              | math/apply/cn
            <math><apply><plus/><ci><![CDATA[<a>]]></ci><apply><sin/></apply><apply><sine/></apply></apply></math> | math/apply/apply[2]/sine
            <OMOBJ><OMA><OMV name="f"/><OMI>1</OMI><OMI>x</OMI></OMA></OMOBJ>                        | OMOBJ/OMA/OMI[2]
            <math/>                                                                                  | math
            <math>text</math>                                                                        | math
            """)
    void aFailureNamesTheElementAtFault(String xml, String path) throws Exception {
        assertPath(xml.replace(';', '\n'), path);
    }

    @Test
    void aLongPathKeepsItsEnd() throws Exception {
        String xml = "<math>" + "<apply><sin/>".repeat(50) + "<cn>3,14</cn>" + "</apply>".repeat(50) + "</math>";
        assertPath(xml, "math/.../" + "apply/".repeat(19) + "cn");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<math><cn>1</cn></math>", "<math><cn>3,14</cn></math>"})
    void aFailureThatThePrintedFormulaDoesNotRepeatGetsNoPath(String xml) throws Exception {
        Element formula = parsed(xml);
        PhrasebookException failure = new PhrasebookException(new Diagnostic(Position.UNKNOWN, "another reason"), null);
        DOMImplementationLS dom =
                (DOMImplementationLS) formula.getOwnerDocument().getImplementation();
        assertThat(FailurePaths.located(failure, formula, Phrasebook.standard(), dom))
                .isSameAs(failure);
    }

    private static void assertPath(String xml, String path) throws Exception {
        Element formula = parsed(xml);
        assertThatThrownBy(() -> new MathmlAdapter().unmarshal(formula)).hasMessageStartingWith(path + ": ");
    }

    private static Element parsed(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
    }
}
