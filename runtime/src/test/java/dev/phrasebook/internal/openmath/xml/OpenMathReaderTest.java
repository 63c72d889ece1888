package dev.phrasebook.internal.openmath.xml;

import static dev.phrasebook.internal.core.ReaderFixtures.contextWith;
import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.XmlParser;
import java.io.StringReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenMathReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            <OMBIND><OMV name='b'/><OMBVAR/></OMBIND> | 1 | <OMBIND> needs a binder, then <OMBVAR>, then a body
            <OMBIND><OMI>1</OMI><OMI>2</OMI><OMI>3</OMI></OMBIND> | 1 | <OMBIND> needs a binder, then <OMBVAR>, then a body
            <OMATTR><OMATP/></OMATTR> | 1 | <OMATTR> needs <OMATP> and then one object
            <OMATTR><OMI>1</OMI><OMATP/></OMATTR> | 1 | <OMATTR> needs <OMATP> and then one object
            <OMF/> | 1 | <OMF> needs one of the attributes dec and hex
            <OMF dec='1,5'/> | 1 | '1,5' is not a float; expected a decimal, INF, -INF or NaN
            <OMF hex='3FF'/> | 1 | '3FF' is not a float; expected 16 hexadecimal digits
            <OMV name=' '/> | 1 | the name of <OMV> is empty
            <OMS name='a'/> | 1 | <OMS> needs the attribute cd
            <OMI>1<OMI/></OMI> | 7 | <OMI> holds text only, not <OMI>
            <OMV name='a'><b/></OMV> | 1 | <OMV> must be empty, but holds <b>
            <OMA><OMV name='f'/> x </OMA> | 1 | <OMA> cannot hold the text 'x'; put it in an element
            <OMA><OMBVAR/></OMA> | 6 | <OMBVAR> cannot stand here; expected an object
            <OMSTRG/> | 1 | <OMSTRG> is not an OpenMath element; did you mean <OMSTR>?
            <apply/> | 1 | <apply> is not an OpenMath element; other markup belongs in <OMFOREIGN>
            """)
    void aWrongElementIsReportedAtItsStartTag(String xml, int column, String message) {
        InputContext context = contextWith(Limits.STANDARD);
        XmlParser parser = new XmlParser(new StringReader("<OMOBJ>\n" + xml + "</OMOBJ>"), 0, context, false);
        parser.next();
        Element root = parser.element();

        assertThat(faultOf(() -> OpenMathReader.read(root, context))).isEqualTo("in:2:" + column + ": " + message);
    }
}
