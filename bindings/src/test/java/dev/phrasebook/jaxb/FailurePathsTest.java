package dev.phrasebook.jaxb;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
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

    private static void assertPath(String xml, String path) throws Exception {
        Element formula = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
        assertThatThrownBy(() -> new MathmlAdapter().unmarshal(formula)).hasMessageStartingWith(path + ": ");
    }
}
