package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** Reading from, and writing to, a program's own DOM. */
class DomTest {
    private static final Phrasebook STANDARD = Phrasebook.standard();
    private static final String UNITS =
            "<doc xmlns:c='urn:c' xmlns:m='http://www.w3.org/1998/Math/MathML'><m:math><m:cn c:units='s'>2</m:cn></m:math><next/></doc>";
    private static final String ENTITIES = "<!DOCTYPE d [<!ENTITY z '0'><!ENTITY m '<math><ci>x</ci></math>'>]>";

    private final DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();

    private Element parse(String xml) throws Exception {
        return factory.newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))
                .getDocumentElement();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsAndWrites(boolean namespaceAware) throws Exception {
        factory.setNamespaceAware(namespaceAware);
        Element root = parse(UNITS);

        Expr<?> read = STANDARD.read((Element) root.getFirstChild());

        assertThat(read).isEqualTo(STANDARD.read(UNITS));
        assertThat(STANDARD.read(STANDARD.write(read, Format.MATHML, root))).isEqualTo(read);
        assertThat(STANDARD.formulas(root)).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<math><cn>1&z;</cn></math>", "<OMOBJ><OMI>1&z;</OMI></OMOBJ>", "&m;"})
    void anUnexpandedEntityIsRefusedWhereItMatters(String content) throws Exception {
        factory.setExpandEntityReferences(false);
        Element root = parse(ENTITIES + "<d>" + content + "</d>");

        assertThatThrownBy(() -> STANDARD.formulas(root))
                .isInstanceOf(PhrasebookException.class)
                .hasMessageContaining("is not expanded");
    }

    @Test
    void anUnexpandedEntityOfPlainTextMayStandOutside() throws Exception {
        factory.setExpandEntityReferences(false);

        assertThat(STANDARD.read(parse(ENTITIES + "<d>&z;<math><cn>1</cn></math></d>")))
                .isEqualTo(Literals.integer(1));
    }

    @Test
    void theLimitsAreOnFormulasAlone() throws Exception {
        Phrasebook strict = Phrasebook.builder()
                .limit(Limit.TOKEN_LENGTH, 5)
                .limit(Limit.NODES, 5)
                .build();

        assertThat(strict.read(parse("<d>" + "<p>a long paragraph</p>".repeat(1_000) + "<math><cn>1</cn></math></d>")))
                .isEqualTo(Literals.integer(1));
    }

    @Test
    void anAttributeWhosePrefixIsNotDeclaredIsRefused() throws Exception {
        factory.setNamespaceAware(false);
        Element math = parse("<math><cn c:units='s'>1</cn></math>");

        assertThatThrownBy(() -> STANDARD.read(math)).hasMessageContaining("prefix of c:units");
    }

    @Test
    void foreignMarkupKeepsHavingNoNamespace() throws Exception {
        Expr<?> expr = STANDARD.read(
                Terms.math("<semantics><ci>x</ci><annotation-xml><a xmlns=''/></annotation-xml></semantics>"));
        for (Format format : List.of(Format.MATHML, Format.OPENMATH)) {
            Element written = STANDARD.write(expr, format, parse("<d xmlns='urn:d'/>"));
            StringWriter text = new StringWriter();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(written), new StreamResult(text));
            Element foreign = (Element) written.getElementsByTagName("a").item(0);

            assertThat(foreign.getNamespaceURI()).isNull();
            assertThat(STANDARD.read(text.toString())).isEqualTo(expr);
            foreign.removeAttribute("xmlns");
            assertThat(STANDARD.read(written)).isEqualTo(expr);
        }
    }

    @Test
    void theBaseOfTheHostHoldsForWhatIsThereAndNotForWhatIsWritten() throws Exception {
        Element host = parse("<d cdbase='urn:b'><OMOBJ><OMS cd='nums1' name='pi'/></OMOBJ></d>");

        assertThat(STANDARD.read((Element) host.getFirstChild())).isEqualTo(Exprs.symbol("urn:b", "nums1", "pi"));
        assertThat(STANDARD.read(STANDARD.write(Nums1.PI, Format.OPENMATH, host)))
                .isEqualTo(Nums1.PI);
    }
}
