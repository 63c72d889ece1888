package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLInputFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** Formulas with the elements around them. */
class LabelsTest {
    private static final Phrasebook STANDARD = Phrasebook.standard();
    private static final String MODEL =
            "<sbml xmlns='urn:s'><model name='M' id='m'><listOfReactions><reaction id='decay' fast='no'>"
                    + "<kineticLaw><math><ci>k</ci></math></kineticLaw></reaction></listOfReactions><rule variable='v'><math><cn>1</cn><cn>2</cn></math></rule></model></sbml>";
    private static final List<String> LABELS =
            List.of("model[m]/reaction[decay]/kineticLaw", "model[m]/rule[v]", "model[m]/rule[v]");

    private static List<PlacedFormula> read(Phrasebook phrasebook, String document) {
        try (Stream<PlacedFormula> formulas =
                phrasebook.placedFormulas(new ByteArrayInputStream(document.getBytes(UTF_8)), "f")) {
            return formulas.toList();
        }
    }

    private static String written(Phrasebook phrasebook, String document, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (FormulaWriter writer = phrasebook.writer(out, format)) {
            read(phrasebook, document).forEach(writer::writeLabelled);
        }
        return out.toString(UTF_8);
    }

    @Test
    void aFormulaComesWithItsElementsAndTheirAttributes() {
        List<HostElement> around = read(STANDARD, MODEL).get(0).enclosing();

        assertThat(around)
                .map(HostElement::name)
                .containsExactly("sbml", "model", "listOfReactions", "reaction", "kineticLaw");
        assertThat(around.get(3).namespace()).isEqualTo("urn:s");
        assertThat(around.get(3).attribute("fast")).contains("no");
        assertThat(around.get(0).attributes()).isEmpty();
    }

    @Test
    void textACursorAndADomGiveTheSame() throws Exception {
        Document dom = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(MODEL.getBytes(UTF_8)));

        assertThat(read(STANDARD, MODEL)).map(PlacedFormula::label).isEqualTo(LABELS);
        assertThat(STANDARD.placedFormulas(
                        XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(MODEL))))
                .map(PlacedFormula::label)
                .isEqualTo(LABELS);
        assertThat(STANDARD.placedFormulas(dom.getDocumentElement()))
                .map(PlacedFormula::label)
                .isEqualTo(LABELS);
        assertThat(STANDARD.placedFormulas(
                        (org.w3c.dom.Element) dom.getElementsByTagName("math").item(0)))
                .map(PlacedFormula::label)
                .containsExactly(LABELS.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c xmlns:m='urn:m' m:id='meta' name='gate'>X</c>           | c[gate]
            <p:def xmlns:p='urn:p' p:id='own'>X</p:def>                | def[own]
            <s xml:id='s1'><p id=' '>X</p></s>                         | s[s1]/p
            <a symbol='s' name='n'><b name='x&#9;&#10;y'>X</b></a>     | a[s]/b[x y]
            <html><DIV ID=one><p>a<br><b>b</b>X                        | div[one]/p
            <list id='l'><item/><item>X</item></list>                  | list[l]/item
            <d id='d'><OMOBJ><OMI>1</OMI></OMOBJ></d>                  | d[d]
            X                                                          | ''
            {"kind": "OMI", "integer": 1}                              | ''
            """)
    void aLabelIsThePathOfWhatIsIdentified(String document, String label) {
        assertThat(read(STANDARD, document.replace("X", "<math id='own'><cn>1</cn></math>")))
                .map(PlacedFormula::label)
                .containsExactly(label);
    }

    @Test
    void aLineStartsWithItsLabelEvenIfItsFormulaFails() {
        Phrasebook keepingGoing = Phrasebook.builder().keepGoing(failure -> {}).build();
        String document = "<?xml version='1.1'?><d><r id='a'><math><sine/><cs>&#1;</cs><cs>x&#10;y</cs></math></r></d>";

        assertThat(written(keepingGoing, document, Format.OPENMATH).lines())
                .hasSize(3)
                .allMatch(line -> line.startsWith("r[a]\t<OMOBJ"));
        assertThatThrownBy(() -> written(STANDARD, MODEL, Format.BINARY)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aPageGroupsByLabel() {
        assertThat(written(STANDARD, MODEL, Format.HTML))
                .containsSubsequence("<h3>" + LABELS.get(0), ">k<", "<h3>model[m]/rule[v]", ">1<", ">2<")
                .containsOnlyOnce("rule[v]");
    }
}
