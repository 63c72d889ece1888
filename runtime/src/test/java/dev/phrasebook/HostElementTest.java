package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Variables;
import java.util.List;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;

class HostElementTest {
    private static HostElement element(Markup.Attribute... attributes) {
        return new HostElement("urn:own", "e", List.of(attributes));
    }

    private static Markup.Attribute plain(String name, String value) {
        return new Markup.Attribute("", "", name, value);
    }

    private static Markup.Attribute xmlId(String value) {
        return new Markup.Attribute(XMLConstants.XML_NS_URI, "xml", "id", value);
    }

    @Test
    void anAttributeWithNoNamespaceComesBeforeOneInTheElementsOwn() {
        Markup.Attribute own = new Markup.Attribute("urn:own", "o", "id", "own");
        assertThat(element(own, plain("id", "plain")).attribute("id")).hasValue("plain");
        assertThat(element(own).attribute("id")).hasValue("own");
        assertThat(element(new Markup.Attribute("urn:other", "o", "id", "other"))
                        .attribute("id"))
                .isEmpty();
    }

    @Test
    void theIdentifierIsTheMostSpecificAttributeThatIsNotBlank() {
        assertThat(element(xmlId("x"), plain("name", "n"), plain("variable", "v"), plain("id", " "))
                        .identifier())
                .hasValue("v");
        assertThat(element(xmlId("x")).identifier()).hasValue("x");
        assertThat(element(xmlId(" ")).identifier()).isEmpty();
    }

    @Test
    void aLabelKeepsOtherScriptsButNoLineBreak() {
        Formula formula = new Formula(Variables.any("x"), Position.UNKNOWN);
        List<HostElement> path = List.of(element(), element(plain("id", "α\u2028β")), element());
        assertThat(new PlacedFormula(formula, path).label()).isEqualTo("e[α β]/e");
    }
}
