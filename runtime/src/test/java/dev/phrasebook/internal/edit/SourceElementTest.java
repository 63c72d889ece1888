package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SourceElementTest {
    private final SourceElement root =
            MarkupScanner.scan("<m:a xmlns:m='1' cdbase='2'><B xmlns:m='3'><arcsin/></B><d/></m:a>", 0);

    @Test
    void aNameIsComparedWholeButWithoutPrefixAndCase() {
        assertThat(root.is("a")).isTrue();
        assertThat(root.holdsAny("b")).isTrue();
        assertThat(root.holdsAny("sin", "m")).isFalse();
    }

    @Test
    void descendantsComeInTheOrderOfTheirStartTags() {
        assertThat(root.descendants().stream().map(element -> element.name)).containsExactly("m:a", "B", "arcsin", "d");
    }

    @Test
    void theInnermostDeclarationHolds() {
        SourceElement inner = root.children.get(0);

        assertThat(inner.declarations()).isEqualTo(Map.of("xmlns:m", "3", "cdbase", "2"));
        assertThat(inner.inheritedDeclarations()).isEqualTo(Map.of("xmlns:m", "1", "cdbase", "2"));
    }
}
