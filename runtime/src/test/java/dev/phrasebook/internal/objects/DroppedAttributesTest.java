package dev.phrasebook.internal.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.Position;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DroppedAttributesTest {
    private static final Phrasebook READER = Phrasebook.builder().build();

    private final List<Diagnostic> warnings = new ArrayList<>();
    private final DroppedAttributes attributes = new DroppedAttributes("latex", warnings::add);

    private void meet(String content) {
        attributes.warnOfThoseIn(
                READER.read("<math xmlns='http://www.w3.org/1998/Math/MathML' xmlns:p='urn:p' xmlns:q='urn:q'>"
                        + content + "</math>"),
                Position.UNKNOWN);
    }

    @Test
    void namesAnAttributeOnceHoweverDeepAndOftenItOccurs() {
        meet("<apply><sin/><apply><cos/><ci p:kind='sum'>a</ci></apply></apply>");
        assertThat(warnings).hasSize(1);
        meet("<ci p:kind='mean'>b</ci>");
        assertThat(warnings)
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .startsWith("latex drops the attribute 'p:kind'");
    }

    @Test
    void theSameNameInAnotherNamespaceIsAnotherAttribute() {
        meet("<ci p:kind='sum' q:kind='sum'>a</ci>");
        assertThat(warnings).hasSize(2);
    }

    @Test
    void isSilentOnWhatDoesNotTellIdentifiersApart() {
        meet("<apply p:kind='sum'><plus/><cn p:kind='sum'>1</cn><ci xml:lang='en' class='big'>a</ci></apply>");
        assertThat(warnings).isEmpty();
    }

    @Test
    void remembersAtMostAHundredAttributes() {
        for (int i = 0; i < 150; i++) {
            meet("<ci p:a" + i + "='x'>a</ci>");
        }
        assertThat(warnings).hasSize(100);
    }
}
