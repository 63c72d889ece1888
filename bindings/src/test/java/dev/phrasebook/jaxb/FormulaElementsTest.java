package dev.phrasebook.jaxb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Variables;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FormulaElementsTest {
    private final FormulaElements elements = new FormulaElements(Phrasebook.standard(), Format.OPENMATH);

    private static Element parsed(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<math><ci>x</ci></math>",
                "<m:math xmlns:m='http://www.w3.org/1998/Math/MathML'><m:ci>x</m:ci></m:math>",
                "<OMOBJ><OMV name='x'/></OMOBJ>",
                "<OMOBJ xmlns='http://www.openmath.org/OpenMath'><OMV name='x'/></OMOBJ>"
            })
    void aRootHasItsOwnNamespaceOrNone(String xml) throws Exception {
        assertThat(elements.read(parsed(xml))).isEqualTo(Variables.any("x"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <math xmlns='urn:a'><ci>x</ci></math> | this <math> is in the namespace urn:a; if it is a formula, put it in http://www.w3.org/1998/Math/MathML
            <o:OMOBJ xmlns:o='urn:a'/>            | this <o:OMOBJ> is in the namespace urn:a; if it is a formula, put it in http://www.openmath.org/OpenMath
            <OMV name='x'/>                       | expected MathML's <math> or OpenMath's <OMOBJ>, but here is <OMV>; give the class a field for that element
            """)
    void anyOtherElementIsRefusedWithItsRemedy(String xml, String message) {
        assertThatThrownBy(() -> elements.read(parsed(xml))).hasMessage(message);
    }

    /** A DOM is not thread-safe, and threads may share an adapter. */
    @Test
    void eachWrittenElementHasADocumentOfItsOwn() {
        Element first = elements.write(Variables.any("x"));
        assertThat(first.getNamespaceURI()).isEqualTo("http://www.openmath.org/OpenMath");
        assertThat(elements.write(Variables.any("x")).getOwnerDocument()).isNotSameAs(first.getOwnerDocument());
    }
}
