package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The promises and examples in the Javadoc of {@link Phrasebook} that no test of a format covers. */
class PhrasebookTest {
    private static final Phrasebook STANDARD = Phrasebook.standard();
    private static final Expr<?> X = Variables.any("x");

    @Test
    void binaryIsNotText() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STANDARD.write(X, Format.BINARY))
                .withMessage("the binary encoding is not text; use toBytes");
    }

    @Test
    void onlyXmlGoesIntoADocument() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STANDARD.write(
                        X,
                        Format.LATEX,
                        XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(new StringWriter())))
                .withMessage("latex is not an XML format");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        STANDARD.embed(InputStream.nullInputStream(), "f", Format.JSON, new ByteArrayOutputStream()))
                .withMessage("json is not an XML format");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "BINARY")
    void theBytesOfATextFormatAreItsTextAndALineBreak(Format format) {
        assertThat(new String(STANDARD.toBytes(X, format), UTF_8)).isEqualTo(STANDARD.write(X, format) + "\n");
    }

    @Test
    void aCursorGivesTheFormulasOfItsElementAndStopsOnItsEndTag() throws XMLStreamException {
        String document = "<r><a><math><ci>x</ci></math><math><cn>1</cn></math></a><math><ci>y</ci></math></r>";
        XMLStreamReader cursor = XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(document));
        cursor.nextTag();
        cursor.nextTag();
        assertThat(STANDARD.formulas(cursor).stream().<Expr<?>>map(Formula::expr))
                .containsExactly(X, Literals.integer(1));
        assertThat(cursor.isEndElement()).isTrue();
        assertThat(cursor.getLocalName()).isEqualTo("a");
    }

    @Test
    void aMissingFileIsRecognizedAndFailsOnlyWhenItIsRead(@TempDir Path folder) {
        Path missing = folder.resolve("missing.dat");
        assertThat(STANDARD.recognizes(missing)).isTrue();
        try (Stream<Formula> formulas = STANDARD.formulas(missing)) {
            assertThatThrownBy(formulas::toList)
                    .isInstanceOf(PhrasebookException.class)
                    .hasMessage(missing + ": cannot be read: there is no such file")
                    .hasCauseInstanceOf(IOException.class);
        }
    }

    @Test
    void transformationsApplyInAFixedOrder() {
        Phrasebook phrasebook = Phrasebook.builder()
                .derivative("x")
                .rule(STANDARD.rule("1 / cos(?a) -> ?a^2"))
                .expand("transc1.sec")
                .build();
        assertThat(phrasebook.parse("sec(x)")).isEqualTo(STANDARD.parse("2 * x"));
    }

    @Test
    void aUrlGivesItsSymbol() {
        assertThat(Phrasebook.symbolAt("http://www.openmath.org/cd/transc1#sin"))
                .isEqualTo(Transc1.SIN);
        assertThat(Phrasebook.symbolAt("http://www.sbml.org/sbml/symbols/time")).isEqualTo(SbmlSymbols.TIME);
    }

    @Test
    void editingWritesNewTermsInMathml2IfItReadsThat() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] document = Terms.math("<ci>x</ci>").getBytes(UTF_8);
        Expr<?> own = Exprs.symbol("urn:b", "d", "c");
        Phrasebook mathml2 = Phrasebook.builder().from(Dialect.MATHML2).build();
        mathml2.edit(new ByteArrayInputStream(document), "f", formula -> own, out);
        assertThat(out.toString(UTF_8))
                .isEqualTo(STANDARD.write(own, Format.MATHML2))
                .isNotEqualTo(STANDARD.write(own, Format.MATHML));
    }
}
