package dev.phrasebook.jaxb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Limit;
import dev.phrasebook.LimitException;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Expr;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.MarshalException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.UnmarshalException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptersTest {
    private static final Phrasebook INFIX = Phrasebook.standard();
    private static final String MATH = "<math xmlns='http://www.w3.org/1998/Math/MathML'>";

    @XmlRootElement
    static class Law {
        @XmlElement
        String note;

        @XmlAnyElement
        @XmlJavaTypeAdapter(MathmlAdapter.class)
        Expr<?> rate;
    }

    @XmlRootElement
    static class Lemmas {
        @XmlAnyElement
        @XmlJavaTypeAdapter(OpenMathAdapter.class)
        List<Expr<?>> claims = new ArrayList<>();
    }

    private final JAXBContext context = JAXBContext.newInstance(Law.class, Lemmas.class);
    private final Marshaller writer = context.createMarshaller();
    private final Unmarshaller reader = context.createUnmarshaller();

    private final List<Integer> linesOfEvents = new ArrayList<>();

    AdaptersTest() throws JAXBException {
        reader.setEventHandler(event -> {
            linesOfEvents.add(event.getLocator().getLineNumber());
            return event.getLinkedException() == null;
        });
    }

    private String written(Object bound) throws JAXBException {
        StringWriter xml = new StringWriter();
        writer.marshal(bound, xml);
        return xml.toString();
    }

    private String writtenLaw(Expr<?> rate) throws JAXBException {
        Law law = new Law();
        law.rate = rate;
        return written(law);
    }

    private Expr<?> rateIn(String xml) throws JAXBException {
        return ((Law) reader.unmarshal(new StringReader(xml))).rate;
    }

    private static String nested(int levels) {
        return "<law>" + MATH + "<apply><sin/>".repeat(levels) + "<ci>x</ci>" + "</apply>".repeat(levels)
                + "</math></law>";
    }

    static Stream<Expr<?>> awkwardFormulas() {
        Phrasebook popcorn = Phrasebook.builder().from(Dialect.POPCORN).build();
        return Stream.of(
                INFIX.parse("sum(k * 1e-3, k, 1, 123456789012345678901234567890) < -0.0"),
                Phrasebook.builder().from(Dialect.SBML_INFIX).build().parse("3 mole * time"),
                popcorn.read("[\"\", \" <a> & \\\"é𝑥\\\" \\n\\t\", $'two words']"),
                INFIX.read("<math><semantics><ci>x</ci><annotation-xml encoding='MathML-Presentation'>"
                        + "<mrow><mi>x</mi> <mo>!</mo></mrow></annotation-xml></semantics></math>"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFieldAndAListComeBackEqual(boolean indented) throws JAXBException {
        writer.setProperty(Marshaller.JAXB_FORMATTED_OUTPUT, indented);
        Lemmas lemmas = new Lemmas();
        // Indenting changes the white space within foreign markup, which the last formula has.
        awkwardFormulas().limit(indented ? 3 : 4).forEach(lemmas.claims::add);
        for (Expr<?> formula : lemmas.claims) {
            assertThat(rateIn(writtenLaw(formula))).isEqualTo(formula);
            assertThat(INFIX.read(writtenLaw(formula))).isEqualTo(formula);
        }
        String xml = written(lemmas);
        assertThat(xml).contains("<OMOBJ").doesNotContain("<math");
        assertThat(((Lemmas) reader.unmarshal(new StringReader(xml))).claims).isEqualTo(lemmas.claims);
    }

    @Test
    void noFormulaIsNoElement() throws JAXBException {
        assertThat(writtenLaw(null)).endsWith("<law/>");
        assertThat(rateIn("<law><note>none</note></law>")).isNull();
    }

    @Test
    void bothAdaptersPassNullThrough() {
        assertThat(new MathmlAdapter().unmarshal(null)).isNull();
        assertThat(new MathmlAdapter().marshal(null)).isNull();
        assertThat(new OpenMathAdapter().unmarshal(null)).isNull();
        assertThat(new OpenMathAdapter().marshal(null)).isNull();
    }

    @Test
    void prefixesMayBeDeclaredFurtherOut() throws JAXBException {
        Expr<?> number = rateIn("<law xmlns:m='http://www.w3.org/1998/Math/MathML' xmlns:c='urn:c'>"
                + "<m:math><m:cn c:units='mV'>3</m:cn></m:math></law>");
        assertThat(Units.of(number)).contains(new Units("mV", "urn:c", "c"));
    }

    @Test
    void aBadFormulaIsJaxbsExceptionWithBothPlaces() throws JAXBException {
        String xml = "<law>\n<note/>\n" + MATH
                + "\n  <apply><plus/><cn>1</cn><ci>𝑥</ci><cn>3,14</cn></apply>\n</math>\n</law>";
        assertThatThrownBy(() -> rateIn(xml))
                .isInstanceOf(UnmarshalException.class)
                .satisfies(e -> assertThat(e.toString()).contains("math/apply/cn[2]: '3,14' is not a number"))
                .rootCause()
                .isInstanceOf(PhrasebookException.class);
        assertThat(linesOfEvents).containsExactly(5);

        // With no event handler, JAXB swallows the error and leaves the field null. So the docs insist on one.
        assertThat(((Law) context.createUnmarshaller().unmarshal(new StringReader(xml))).rate)
                .isNull();
    }

    @Test
    void anotherElementOrASecondFormulaIsRefused() {
        assertThatThrownBy(() -> rateIn("<law><old>" + MATH + "<ci>x</ci></math></old></law>"))
                .rootCause()
                .hasMessage(
                        "expected MathML's <math> or OpenMath's <OMOBJ>, but here is <old>; give the class a field for that element");
        assertThatThrownBy(() -> rateIn("<law><ci xmlns='http://www.w3.org/1998/Math/MathML'>y</ci></law>"))
                .hasMessageContaining("here is <ci>");
        assertThatThrownBy(() -> rateIn("<law><math xmlns='urn:other'><ci>y</ci></math></law>"))
                .hasMessageContaining("this <math> is in the namespace urn:other");
        assertThatThrownBy(() -> rateIn("<law>" + MATH + "<ci>x</ci><ci>y</ci></math></law>"))
                .rootCause()
                .hasMessageContaining("a second formula");
        assertThatThrownBy(() -> rateIn("<law>" + MATH + "</math></law>"))
                .rootCause()
                .hasMessageContaining("no formula");
    }

    @Test
    void theLimitsHoldAndNoDepthOverflowsTheStack() throws JAXBException {
        Expr<?> deepestWritten = rateIn(nested(1_000));
        assertThat(rateIn(writtenLaw(deepestWritten))).isEqualTo(deepestWritten);
        Expr<?> deep = rateIn(nested(9_000));
        assertThatThrownBy(() -> writtenLaw(deep))
                .isInstanceOf(MarshalException.class)
                .rootCause()
                .hasMessageContaining("more than 1000 levels deep");
        assertThatThrownBy(() -> rateIn(nested(9_000).replace("<ci>x</ci>", "<cn>3,14</cn>")))
                .hasRootCauseInstanceOf(PhrasebookException.class);
        assertThatThrownBy(() -> rateIn(nested(10_001))).hasRootCauseInstanceOf(LimitException.class);
    }

    @Test
    void formulasInOneDocumentShareNoIds() throws JAXBException {
        writer.setAdapter(new MathmlAdapter(Phrasebook.builder().share(true).build()));
        assertThat(writtenLaw(INFIX.parse("sin(a + b + c) * sin(a + b + c)"))).doesNotContain("id=");
    }

    @Test
    void theUsersPhrasebookAndFormatCount() throws JAXBException {
        Phrasebook own = Phrasebook.builder().limit(Limit.DEPTH, 5).build();
        reader.setAdapter(new MathmlAdapter(own));
        assertThatThrownBy(() -> rateIn(nested(6))).hasRootCauseInstanceOf(LimitException.class);
        writer.setAdapter(new MathmlAdapter(own, Format.SBML));
        assertThat(writtenLaw(INFIX.parse("2"))).contains("type=\"integer\"");
        assertThatThrownBy(() -> writtenLaw(INFIX.parse("diff(x, t)")))
                .isInstanceOf(MarshalException.class)
                .hasRootCauseInstanceOf(PhrasebookException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> new MathmlAdapter(own, Format.JSON));
    }
}
