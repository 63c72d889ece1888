package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class MarkupScannerTest {
    @Test
    void onlyRealTagsCount() {
        String text =
                "before <m:a x='>' y = \"<!--\"><!-- <b> --><![CDATA[</m:a>]]><?pi <c/>?><d/><e >1</e ></m:a> after";

        SourceElement root = MarkupScanner.scan(text, 7);

        assertThat(text.substring(root.end)).isEqualTo(" after");
        assertThat(root.prefix()).isEqualTo("m:");
        assertThat(root.attributes).extracting(SourceElement.Attribute::value).containsExactly(">", "<!--");
        assertThat(root.children).extracting(SourceElement::source).containsExactly("<d/>", "<e >1</e >");
    }

    @Test
    void htmlMayLeaveOutQuotesAndEndTags() {
        SourceElement root = MarkupScanner.scan("<MATH display=block hidden><p>a < b<br></p><ci>x</ci></math>", 0);

        assertThat(root.is("math")).isTrue();
        assertThat(root.attribute("display").value()).isEqualTo("block");
        assertThat(root.children).extracting(SourceElement::source).containsExactly("<p>a < b<br></p>", "<ci>x</ci>");
    }

    @Test
    void theNearestDeclarationHolds() {
        SourceElement root = MarkupScanner.scan("<a xmlns:p='1' cdbase='b' id='i'><b xmlns:p='2'/></a>", 0);

        assertThat(root.children.get(0).declarations()).isEqualTo(Map.of("xmlns:p", "2", "cdbase", "b"));
    }
}
