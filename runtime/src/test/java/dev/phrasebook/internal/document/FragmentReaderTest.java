package dev.phrasebook.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Conditions;
import dev.phrasebook.Dialect;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.ReadingOptions;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.math.Units;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FragmentReaderTest {
    private final FragmentReader fragments = new FragmentReader(new MarkupReaders(
            new InputContext("d", Limits.STANDARD, Remedies.METHODS, warning -> {}),
            new ReadingOptions(Dialect.AUTO, Conditions.STANDARD, false, false, false)));

    @Test
    void markupGetsThePrefixesOfItsDocument() {
        Map<String, String> namespaces = Map.of("m", XmlSyntax.MATHML, "c", "urn:c");

        Expr<?> read = fragments.read(
                "<m:cn c:units='a:b'>2</m:cn>", false, Map.of(), prefix -> namespaces.getOrDefault(prefix, ""));

        assertThat(Units.of(read)).contains(new Units("a:b", "urn:c", "c"));
    }

    @Test
    void openMathInheritsItsBase() {
        assertThat(fragments.read("<OMS cd='c' name='k'/>", true, Map.of("cdbase", "urn:b"), prefix -> ""))
                .isEqualTo(Exprs.symbol("urn:b", "c", "k"));
    }

    @Test
    void markupThatNeedsItsDocumentGivesNothing() {
        assertThat(fragments.read("<apply><abs/>&own;</apply>", false, Map.of(), prefix -> ""))
                .isNull();
    }

    @Test
    void markupWithNoFormulaGivesNothing() {
        assertThat(fragments.read("<!-- empty -->", false, Map.of(), prefix -> ""))
                .isNull();
    }
}
