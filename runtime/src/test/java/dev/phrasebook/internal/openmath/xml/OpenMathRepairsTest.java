package dev.phrasebook.internal.openmath.xml;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.XmlParser;
import dev.phrasebook.model.Expr;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpenMathRepairsTest {
    private final List<String> warnings = new ArrayList<>();
    private final InputContext context =
            new InputContext("in", Limits.STANDARD, Remedies.FLAGS, warning -> warnings.add(warning.toString()));

    private Expr<?> repaired(String xml) {
        XmlParser parser = new XmlParser(new StringReader(xml), 0, context, true);
        parser.next();
        Element root = parser.element();
        OpenMathRepairs.apply(root, context);
        return OpenMathReader.read(root, context);
    }

    @Test
    void onlySymbolsUnderTheStandardBaseHaveMoved() {
        Expr<?> formula = repaired("""
                <OMA cdbase='urn:x'>
                <OMS cd='integer1' name='gcd'/>
                <OMS cd='integer1' name='gcd' cdbase='http://www.openmath.org/cd'/>
                </OMA>""");

        assertThat(formula).isEqualTo(popcorn("<urn:x>integer1.gcd(arith1.gcd)"));
        assertThat(warnings).containsExactly("in:3:1: read integer1.gcd as arith1.gcd");
    }

    @Test
    void barePairsGetTheirWrapper() {
        assertThat(repaired("<OMATTR><OMS cd='d' name='k'/><OMI>1</OMI><OMV name='x'/></OMATTR>"))
                .isEqualTo(popcorn("$x{d.k -> 1}"));
        assertThat(warnings).containsExactly("in:1:1: put the keys and values of <OMATTR> in an <OMATP>");
    }

    @Test
    void pairsWithAPartMissingAreNotGuessedAt() {
        String key = "<OMS cd='d' name='k'/>";

        assertThat(faultOf(() -> repaired("<OMATTR>" + key + "<OMI>1</OMI>" + key + "<OMV name='x'/></OMATTR>")))
                .isEqualTo("in:1:1: <OMATTR> needs <OMATP> and then one object");
        assertThat(warnings).isEmpty();
    }
}
