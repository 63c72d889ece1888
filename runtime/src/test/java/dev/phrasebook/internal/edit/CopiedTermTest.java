package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Variables;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CopiedTermTest {
    private static String placed(String parent, Map<String, String> declarations) {
        SourceElement child = MarkupScanner.scan(parent, 0).children.get(0);
        return new CopiedTerm(child, child.source(), Variables.any("x")).placedAt(declarations, Layout.ONE_LINE);
    }

    @Test
    void itBringsOnlyTheDeclarationsThatItsNewPlaceLacks() {
        String parent = "<apply xmlns:c='urn:c'><cn c:units='mV'>1</cn></apply>";

        assertThat(placed(parent, Map.of())).isEqualTo("<cn xmlns:c=\"urn:c\" c:units='mV'>1</cn>");
        assertThat(placed(parent, Map.of("xmlns:c", "urn:c"))).isEqualTo("<cn c:units='mV'>1</cn>");
    }

    @Test
    void aSymbolBringsItsBaseAndAVariableDoesNot() {
        assertThat(placed("<OMA cdbase='urn:b'><OMS/></OMA>", Map.of())).isEqualTo("<OMS cdbase=\"urn:b\"/>");
        assertThat(placed("<OMA cdbase='urn:b'><OMV/></OMA>", Map.of())).isEqualTo("<OMV/>");
    }

    @Test
    void anApplicationBringsItsBaseUnlessItHasItsOwn() {
        assertThat(placed("<OMA cdbase='urn:b'><OMA><OMS/></OMA></OMA>", Map.of()))
                .isEqualTo("<OMA cdbase=\"urn:b\"><OMS/></OMA>");
        assertThat(placed("<OMA cdbase='urn:b'><OMS cdbase='urn:own'/></OMA>", Map.of()))
                .isEqualTo("<OMS cdbase='urn:own'/>");
    }
}
